import { type GetTextTranslation, po } from 'gettext-parser';
import type { Report } from '../diagnostics.js';

export interface PoEntry {
  source: string;
  translation: string;
  /** Such as `model:x_cafe.drink,x_name:cafe.drink_black`. */
  references: string[];
  /** The line of its `msgid`. */
  line?: number;
}

const LINE_LENGTH_LIMIT = 1_000_000;
const QUOTED = /^\s*(?:msg(?:ctxt|id|id_plural|str|str\[\d+\])\s*)?"(.*)"\s*$/s;

/** The translations of a gettext file. An entry that cannot be read is left out, with a warning. */
export function readPo(text: string, path: string, report: Report): PoEntry[] {
  const entries: PoEntry[] = [];
  for (const { lines, start } of splitEntries(text)) {
    const broken = lines.findIndex((line) => !isSound(line));
    const entry = broken < 0 ? parseEntry(lines) : undefined;
    const line = start + Math.max(0, broken < 0 ? lines.findIndex((one) => /^\s*msgid\b/.test(one)) : broken);
    if (!entry) {
      const hint = 'An entry is msgid "..." and then msgstr "...". Write a quote inside the text as \\".';
      report.warn({ code: 'po-syntax', path, line, message: 'This translation cannot be read and is left out.', hint });
    } else if (entry.msgid && entry.msgstr[0] && !/\bfuzzy\b/.test(entry.comments?.flag ?? '')) {
      const references = entry.comments?.reference?.split(/\s+/).filter(Boolean) ?? [];
      entries.push({ source: entry.msgid, translation: entry.msgstr[0], references, line });
    }
  }
  return entries;
}

/** Entries are parsed one by one, because gettext-parser gives no lines and keeps only the last of equal sources. */
function splitEntries(text: string): { lines: string[]; start: number }[] {
  const entries = [{ lines: [] as string[], start: 1 }];
  let hasSource = false;
  for (const [index, line] of text.split('\n').entries()) {
    if (hasSource && /^\s*(#|msgid\b|msgctxt\b)/.test(line)) {
      entries.push({ lines: [], start: index + 1 });
      hasSource = false;
    }
    entries.at(-1)?.lines.push(line);
    // An obsolete line, `#~`, ends its entry too, so that its flags do not pass to the next.
    hasSource ||= /^\s*(#~|msgid\b)/.test(line);
  }
  return entries.filter(({ lines }) => !lines.every(isRemark));
}

function isRemark(line: string): boolean {
  return /^\s*(#|$)/.test(line);
}

/** gettext-parser would let an unclosed string swallow the lines after it. */
function isSound(line: string): boolean {
  if (line.length > LINE_LENGTH_LIMIT) return false;
  const inner = QUOTED.exec(line)?.[1];
  return isRemark(line) || (inner !== undefined && !/["\\]/.test(inner.replace(/\\./gs, '')));
}

function parseEntry(lines: string[]): GetTextTranslation | undefined {
  if (lines.filter((line) => /^\s*msgid\b/.test(line)).length !== 1) return undefined;
  try {
    const contexts = Object.values(po.parse(lines.join('\n')).translations);
    return contexts.flatMap((context) => Object.values(context)).find((entry) => entry.msgstr);
  } catch {
    return undefined;
  }
}
