// What a validated invoice teaches about the next one from the same supplier.
import { cellAbove, cellOf, type Span } from '../layout/rows.js';
import type { Sheet } from '../layout/sheet.js';
import { bare, type Candidate } from './candidate.js';

/** How a value was printed: after or under which words, in which pattern, and in which of its readings. */
export type Habit = {
  cue: string;
  shape: string;
  /** For a date such as 03/04, whether the month came first. */
  monthFirst?: boolean;
};

export interface Lesson {
  /** The validated name, VAT number and IBAN, and the supplier's name as it was read, by which it is known again. */
  marks: string[];
  /** Values that are the same on each of its invoices. */
  constants: Record<string, string>;
  habits: Record<string, Habit>;
}

const CUE_POINTS = 25;

function wordsOf(plain: string): string {
  return (plain.match(/(?<![a-z\d])[a-z]{2,}(?![a-z\d])/g) ?? []).slice(-3).join(' ');
}

function cueOf(sheet: Sheet, span: Span): string {
  const { row } = span;
  const own = wordsOf(row.plain.slice(cellOf(span).start, span.start));
  const neighbour = row.cells.findLast((cell) => cell.end < span.start);
  const beside =
    neighbour && !/\d[.,/-]?\d/.test(neighbour.text) && wordsOf(row.plain.slice(neighbour.start, neighbour.end));
  if (own.length > 3 || beside) return own.length > 3 ? own : `${beside} ${own}`.trim();
  const above = cellAbove(sheet.rows, span, 3);
  const heading = above && wordsOf(above.row.plain.slice(above.start, above.end));
  return heading ? `under ${heading}` : own;
}

export function habitOf(sheet: Sheet, { span, content }: Candidate): Habit {
  const shape = span.text.replace(/\d+/g, '9').replace(/\p{L}+/gu, 'A');
  const [, first, second] = /^(\d\d?) ?[./-] ?(\d\d?) ?[./-]/.exec(span.text) ?? [];
  const month = /^\d{4}-(\d\d)-\d\d$/.exec(String(content))?.[1];
  const isOrdered = month && first && Number(first) !== Number(second);
  return { cue: cueOf(sheet, span), shape, monthFirst: isOrdered ? Number(first) === Number(month) : undefined };
}

/** Favours the candidates that are printed as the validated one was. */
export function following<One extends Candidate>(sheet: Sheet, candidates: One[], habit: Habit | undefined): One[] {
  if (!habit) return candidates;
  const bestAtPlace = new Map<Span, number>();
  for (const { span, score } of candidates) bestAtPlace.set(span, Math.max(score, bestAtPlace.get(span) ?? score));
  return candidates.map((candidate) => {
    const own = habitOf(sheet, candidate);
    const tellsOrder = own.monthFirst !== undefined && habit.monthFirst !== undefined;
    const score = tellsOrder
      ? (bestAtPlace.get(candidate.span) ?? 0) - (own.monthFirst === habit.monthFirst ? 0 : 0.5)
      : candidate.score;
    const sameShape = own.shape === habit.shape;
    const sameCue = own.cue === habit.cue && (own.cue !== '' || (sameShape && habit.shape.length > 3));
    return { ...candidate, score: score + (sameCue ? CUE_POINTS + Number(sameShape) * 3 : 0) };
  });
}

/** The lesson with the most marks in the document. The recipient's own name and number are on every invoice. */
export function lessonFor(sheet: Sheet, lessons: readonly Lesson[]): Lesson | undefined {
  const text = bare(sheet.plain);
  const cells = new Set(sheet.rows.flatMap((row) => row.cells.map((cell) => bare(cell.text))));
  const own = [sheet.recipient.name, sheet.recipient.vat].map((mark) => bare(mark ?? ''));
  const isPresent = (mark: string): boolean =>
    !own.includes(mark) && (mark.length >= 9 ? text.includes(mark) : cells.has(mark));
  const counts = lessons.map((lesson) => lesson.marks.filter(isPresent).length);
  const most = counts.reduce((one, other) => Math.max(one, other), 0);
  return most ? lessons[counts.indexOf(most)] : undefined;
}
