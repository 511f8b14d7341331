import { PyObject, type Value } from '../object.js';

const ESCAPES = new Map([
  ['\\', '\\\\'],
  ['\n', '\\n'],
  ['\r', '\\r'],
  ['\t', '\\t'],
]);
const SPECIAL_IN_TEXT = /(?! )[\\'"\p{C}\p{Z}]/gu;
const SPECIAL_IN_BYTES = /[\\'"]|[^ -~]/g;

const containersInProgress = new Set<object>();

export function repr(value: Value): string {
  switch (typeof value) {
    case 'string':
      return quote(value, SPECIAL_IN_TEXT);
    case 'number':
      return Number.isSafeInteger(value) ? String(value) : numberRepr(value);
    case 'bigint':
      return String(value);
    case 'boolean':
      return value ? 'True' : 'False';
  }
  if (value === null) return 'None';
  if (Array.isArray(value)) return containerRepr(value, '[...]', () => `[${joinReprs(value)}]`);
  return value.repr ? value.repr() : `<${value.type.name} object>`;
}

export function str(value: Value): string {
  if (typeof value === 'string') return value;
  return value instanceof PyObject && value.str ? value.str() : repr(value);
}

export function ascii(value: Value): string {
  return repr(value).replace(/[^\0-\x7f]/gu, hexEscape);
}

export function joinReprs(items: Value[]): string {
  return items.map(repr).join(', ');
}

/** Shows `placeholder` where a container is met inside itself. */
export function containerRepr(container: object, placeholder: string, show: () => string): string {
  if (containersInProgress.has(container)) return placeholder;
  containersInProgress.add(container);
  try {
    return show();
  } finally {
    containersInProgress.delete(container);
  }
}

export function floatRepr(value: number): string {
  if (Number.isNaN(value)) return 'nan';
  if (value < 0 || Object.is(value, -0)) return `-${floatRepr(-value)}`;
  if (value === Infinity) return 'inf';
  if (value !== 0 && (value < 1e-4 || value >= 1e16)) return value.toExponential().replace(/e(.)(\d)$/, 'e$10$2');
  return Number.isInteger(value) ? `${value}.0` : String(value);
}

/** `latin1` holds one character for each byte. */
export function bytesRepr(latin1: string): string {
  return `b${quote(latin1, SPECIAL_IN_BYTES)}`;
}

export function hexEscape(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const digits = code.toString(16);
  if (code < 0x100) return `\\x${digits.padStart(2, '0')}`;
  return code < 0x10000 ? `\\u${digits.padStart(4, '0')}` : `\\U${digits.padStart(8, '0')}`;
}

function numberRepr(value: number): string {
  return Number.isInteger(value) ? String(BigInt(value)) : floatRepr(value);
}

function quote(text: string, special: RegExp): string {
  const mark = text.includes("'") && !text.includes('"') ? '"' : "'";
  const body = text.replace(special, (character) => {
    if (character === mark) return `\\${mark}`;
    if (character === '"' || character === "'") return character;
    return ESCAPES.get(character) ?? hexEscape(character);
  });
  return mark + body + mark;
}
