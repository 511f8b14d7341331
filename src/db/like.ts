const ANY_RUN = -1;
const ANY_ONE = -2;

function parsePattern(pattern: string): number[] {
  const parts: number[] = [];
  let escaped = false;
  for (const character of pattern) {
    if (!escaped && character === '%') parts.push(ANY_RUN);
    else if (!escaped && character === '_') parts.push(ANY_ONE);
    else if (escaped || character !== '\\') parts.push(character.codePointAt(0) ?? 0);
    escaped = !escaped && character === '\\';
  }
  return parts;
}

/** Goes back to the last `%` only, so that no pattern costs more than its length times the text's. */
function matchParts(parts: number[], text: string): boolean {
  let part = 0;
  let position = 0;
  let runPart = -1;
  let runPosition = 0;
  while (position < text.length) {
    const code = text.codePointAt(position) ?? 0;
    if (parts[part] === ANY_RUN) {
      runPart = ++part;
      runPosition = position;
    } else if (parts[part] === code || parts[part] === ANY_ONE) {
      part += 1;
      position += code > 0xffff ? 2 : 1;
    } else if (runPart < 0) {
      return false;
    } else {
      part = runPart;
      runPosition += (text.codePointAt(runPosition) ?? 0) > 0xffff ? 2 : 1;
      position = runPosition;
    }
  }
  return parts.slice(part).every((rest) => rest === ANY_RUN);
}

/** A test for a SQL `LIKE` pattern as PostgreSQL reads it: `\` escapes, and `fold` ignores case in every alphabet. */
export function likeMatcher(pattern: string, fold: boolean): (text: string) => boolean {
  const source = fold ? pattern.toLowerCase() : pattern;
  const inner = /^%([^%_\\]*)%$/.exec(source)?.[1];
  const parts = parsePattern(source);
  const test = (text: string): boolean => (inner === undefined ? matchParts(parts, text) : text.includes(inner));
  return fold ? (text) => test(text.toLowerCase()) : test;
}
