// The text of one view, as it is stored.
import { ValidationError } from '../orm/errors.js';
import type { Warn } from './dialect/subject.js';
import { modernizeArch } from './dialect.js';
import { type Element, parseXml, serialize, XmlError } from './xml.js';
import { serializeAtLines } from './xml-lines.js';

export function parseArch(text: string): Element {
  try {
    return parseXml(text);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    throw new ValidationError(error.message, { field: 'arch', line: error.line, code: 'xml' });
  }
}

/** The text in Odoo 18's spelling, with every node on the line that it had. Text that needs no change is kept as it is. */
export function modernArch(text: string, warn: Warn): string {
  const written = parseArch(text);
  const modern = modernizeArch(written, warn);
  if (serialize(modern) === serialize(written)) return text;
  return '\n'.repeat((modern.lineNumber ?? 1) - 1) + serializeAtLines(modern);
}

export function rootTagOf(text: string): string {
  return /^\s*<([\w-]+)/.exec(text)?.[1] ?? parseArch(text).tagName;
}
