// CSV that a spreadsheet opens safely, and that reads back as it was.

/** Text that a spreadsheet would run, or that looks as if it had been guarded already. */
const FORMULA = /^'*(?:[\t\r]|\s*[=+\-@＝＋－＠])/;

export function guardFormula(text: string): string {
  return FORMULA.test(text) ? `'${text}` : text;
}

export function unguardFormula(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

export function quoteCell(text: string): string {
  return text && `"${text.replaceAll('"', '""')}"`;
}
