import type { Span } from '../layout/rows.js';

/** A value that a feature may have. Only those that score above 0 are offered. */
export interface Candidate<Content extends string | number = string | number> {
  content: Content;
  span: Span;
  score: number;
}

/** The candidates that are offered, best first, each content once. Of equals the earlier wins. */
export function ranked<One extends Candidate>(candidates: readonly One[]): One[] {
  const best = new Map<string | number, One>();
  for (const candidate of candidates.toSorted((one, other) => other.score - one.score)) {
    if (candidate.score > 0 && !best.has(candidate.content)) best.set(candidate.content, candidate);
  }
  return [...best.values()];
}

/** Adds points for each time that a content comes again, up to three times. */
export function withRepeats<One extends Candidate>(candidates: readonly One[], points: number): One[] {
  const same = Map.groupBy(candidates, ({ content }) => content);
  return candidates.map((candidate) => {
    const repeats = Math.min(3, (same.get(candidate.content)?.length ?? 1) - 1);
    return { ...candidate, score: candidate.score + (candidate.score > 0 ? repeats * points : 0) };
  });
}

/** Letters and digits alone, in lower case and without accents. */
export function bare(text: string): string {
  return text
    .normalize('NFD')
    .toLowerCase()
    .replace(/[^\p{L}\d]/gu, '');
}
