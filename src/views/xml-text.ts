// Characters in XML: those it cannot hold, and the references that stand for others.

export class XmlError extends Error {
  override name = 'XmlError';
  readonly line: number;

  constructor(message: string, line: number) {
    super(message);
    this.line = line;
  }
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that XML 1.0 forbids
export const FORBIDDEN_CHARACTER = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;

const ENTITIES = new Map(Object.entries({ lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" }));
const REFERENCE = /&(?:(#?\w{1,32});)?/g;
const PIECE_LENGTH = 65_536;

/** Replaces `&amp;`, `&#233;` and their like in a text that starts on `line`. */
export function decodeReferences(text: string, line: number): string {
  if (!text.includes('&')) return text;
  let decoded = '';
  // In pieces, because `replace` holds all its matches in memory at once.
  for (let start = 0; start < text.length; ) {
    const next = text.indexOf('&', start + PIECE_LENGTH);
    const end = next < 0 ? text.length : next;
    decoded += text.slice(start, end).replace(REFERENCE, (_match: string, name: string | undefined, offset: number) => {
      const character = name && (ENTITIES.get(name) ?? numberedCharacter(name));
      if (character) return character;
      throw new XmlError(referenceFault(name), line + text.slice(0, start + offset).split('\n').length - 1);
    });
    start = end;
  }
  return decoded;
}

function numberedCharacter(name: string): string | undefined {
  if (!/^#(\d+|x[\da-fA-F]+)$/.test(name)) return undefined;
  const code = Number(`0${name.slice(1)}`);
  if (code > 0x10ffff) return undefined;
  const character = String.fromCodePoint(code);
  return character.isWellFormed() && !FORBIDDEN_CHARACTER.test(character) ? character : undefined;
}

function referenceFault(name: string | undefined): string {
  if (!name) return 'A bare "&" is not allowed in XML. Write &amp; instead.';
  if (name.startsWith('#')) return `"&${name};" is not a character that XML can hold.`;
  return `XML has no entity "&${name};". Write ${name === 'nbsp' ? '&#160;' : 'the character itself'} instead.`;
}
