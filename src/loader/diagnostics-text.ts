import { styleText } from 'node:util';
import type { Diagnostic } from './diagnostics.js';

type Style = Parameters<typeof styleText>[0];
type Paint = (style: Style, text: string) => string;

const SEVERITY_STYLES: Record<Diagnostic['severity'], Style> = {
  error: ['bold', 'red'],
  warning: ['bold', 'yellow'],
};

/** Control characters and direction overrides, with which an uploaded file could redraw a terminal. */
const UNPRINTABLE = /[^\P{Cc}\n\t]|[\u202a-\u202e\u2066-\u2069]/gu;

/** One paragraph for each diagnostic, warnings first so that errors stay on the screen, then a count. */
export function formatDiagnostics(diagnostics: readonly Diagnostic[], { colour = false } = {}): string {
  if (diagnostics.length === 0) return '';
  const paint: Paint = (style, text) => (colour ? styleText(style, text, { validateStream: false }) : text);
  const warnings = diagnostics.filter(({ severity }) => severity === 'warning');
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const paragraphs = [...inFileOrder(warnings), ...inFileOrder(errors)].map((one) => paragraph(one, paint));
  const counts = [count(errors.length, 'error'), count(warnings.length, 'warning')];
  return [...paragraphs, paint('bold', counts.filter(Boolean).join(', '))].join('\n\n');
}

/** Files keep the order in which they were loaded. */
function inFileOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  const files = Map.groupBy(diagnostics, ({ path }) => path);
  return [...files.values()].flatMap((file) => file.sort((a, b) => (a.line ?? 0) - (b.line ?? 0)));
}

function count(amount: number, noun: string): string {
  if (amount === 0) return '';
  return amount === 1 ? `1 ${noun}` : `${amount} ${noun}s`;
}

function paragraph(diagnostic: Diagnostic, paint: Paint): string {
  const { severity, code, path, line, record, message, hint, source } = diagnostic;
  const margin = ' '.repeat(String(line ?? '').length + 3);
  const place = printable(line ? `${path}:${line}` : path, margin);
  const label = paint(SEVERITY_STYLES[severity], `${severity}[${code}]`);
  const lines = [`${paint('bold', place)}: ${label}: ${printable(message, margin)}`];
  if (source && line) {
    const text = printable(source.trim(), margin).replaceAll('\t', ' ');
    const marks = underline(text, message);
    lines.push(`${paint('blue', `  ${line} |`)} ${text}`);
    if (marks) lines.push(`${paint('blue', `${margin}|`)} ${paint(SEVERITY_STYLES[severity], marks)}`);
  }
  if (record) lines.push(`${margin}${paint('blue', '= record:')} ${printable(record, margin)}`);
  if (hint) lines.push(`${margin}${paint('cyan', '= hint:')} ${printable(hint, margin)}`);
  return lines.join('\n');
}

function printable(text: string, margin: string): string {
  return text.replace(UNPRINTABLE, '\ufffd').replaceAll('\n', `\n${margin}`);
}

/** Marks the first quoted text or technical name of the message that the line holds exactly once. */
function underline(source: string, message: string): string | undefined {
  for (const [word, quoted] of message.matchAll(/"([^"\n]+)"|\b\w+(?:[._/]\w+)+/g)) {
    const name = quoted ?? word;
    const [only, another] = source.matchAll(new RegExp(`(?<!\\w)${RegExp.escape(name)}(?!\\w)`, 'g'));
    if (only && !another) return ' '.repeat(only.index) + '^'.repeat(name.length);
  }
  return undefined;
}
