// Takes the text of a Python expression apart without parsing it, so that the parts stay as their author wrote them.

/** A string that is never closed runs to the end. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|'[^'\\]*(?:\\.[^'\\]*)*'?|\w+|\S/gs;

/** The trimmed parts between each `separator` (a sign or a keyword) outside brackets and strings. */
export function splitTopLevel(source: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: token, index } of source.matchAll(TOKEN)) {
    depth += depthChange(token);
    if (depth !== 0 || token !== separator) continue;
    parts.push(source.slice(start, index).trim());
    start = index + token.length;
  }
  return [...parts, source.slice(start).trim()];
}

function depthChange(token: string): number {
  if (token === '(' || token === '[' || token === '{') return 1;
  return token === ')' || token === ']' || token === '}' ? -1 : 0;
}

/** What lies between the brackets, when one pair that starts with any of `openings` encloses the whole source. */
export function enclosed(source: string, openings: string): string | undefined {
  const text = source.trim();
  if (!text || !openings.includes(text.charAt(0))) return undefined;
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    depth += depthChange(token);
    if (depth === 0) return index === text.length - 1 ? text.slice(1, -1).trim() : undefined;
  }
  return undefined;
}

/** The items of a list, tuple or dict. */
export function itemsOf(source: string, openings: string): string[] | undefined {
  const inner = enclosed(source, openings);
  return inner === undefined ? undefined : splitTopLevel(inner, ',').filter(Boolean);
}

/** The text of a string literal that has no escapes. */
export function plainString(source: string): string | undefined {
  return /^u?(['"])([^'"\\]*)\1$/.exec(source)?.[2];
}
