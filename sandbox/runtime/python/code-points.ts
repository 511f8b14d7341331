const SURROGATE = /[\ud800-\udfff]/;
const SHORT = 64;

/** Whether JavaScript's positions in the text differ from Python's, which count code points. */
export function isWide(text: string): boolean {
  return SURROGATE.test(text);
}

let lastText = '';
let lastCharacters: string | string[] = '';

/** The text as something to index by code point. The last answer is kept, since loops index one text many times. */
export function characters(text: string): string | readonly string[] {
  if (text.length < SHORT && !isWide(text)) return text;
  if (text !== lastText) lastCharacters = isWide(text) ? Array.from(text) : text;
  // Also when they are equal: only the very same string compares at once.
  lastText = text;
  return lastCharacters;
}

export function textLength(text: string): number {
  return characters(text).length;
}

export function sliceText(text: string, start: number, end?: number): string {
  const part = characters(text).slice(start, end);
  return typeof part === 'string' ? part : part.join('');
}

/** Negative, zero or positive, by code point. */
export function orderTexts(left: string, right: string): number {
  if (left === right) return 0;
  if (!isWide(left) && !isWide(right)) return left < right ? -1 : 1;
  let i = 0;
  while (left.charCodeAt(i) === right.charCodeAt(i)) i++;
  return (left.codePointAt(i) ?? -1) - (right.codePointAt(i) ?? -1);
}
