// Writes XML-RPC replies. Values are those of `stringifyJson`, so a whole float is a `Float`.
import { Float, floatText, NESTING_LIMIT, str } from '../orm/values.js';
import { FORBIDDEN_CHARACTER } from '../views/xml-text.js';

export { parseCall, XmlRpcError } from './xmlrpc-call.js';

const ESCAPES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\r': '&#13;' };
const SPECIAL = new RegExp(`[&<>\\r]|${FORBIDDEN_CHARACTER.source}`, 'g');

export function formatResponse(value: unknown): string {
  return envelope(`<params><param>${formatValue(value, 0)}</param></params>`);
}

/** `/xmlrpc/2` has numbers for codes, and the older `/xmlrpc` has texts. */
export function formatFault(code: number | string, text: string): string {
  return envelope(`<fault>${formatValue({ faultCode: code, faultString: text }, 0)}</fault>`);
}

function envelope(content: string): string {
  return `<?xml version="1.0"?>\n<methodResponse>${content}</methodResponse>\n`;
}

/** Characters that XML cannot hold are left out, as Odoo does: one of them would make the whole reply unreadable. */
function escapeText(text: string): string {
  return text.replace(SPECIAL, (character) => ESCAPES[character] ?? '');
}

function formatValue(value: unknown, depth: number): string {
  if (typeof value === 'string') return `<value><string>${escapeText(value)}</string></value>`;
  if (typeof value === 'boolean') return `<value><boolean>${Number(value)}</boolean></value>`;
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return formatInteger(value as number | bigint);
  if (typeof value === 'number') return `<value><double>${floatText(value)}</double></value>`;
  if (typeof value !== 'object' || value === null) return '<value><nil/></value>';
  if (value instanceof Float) return `<value><double>${floatText(value.value)}</double></value>`;
  if (value instanceof Uint8Array) return `<value><base64>${Buffer.from(value).toString('base64')}</base64></value>`;
  if (depth >= NESTING_LIMIT)
    throw new RangeError(`The result is nested deeper than the limit of ${NESTING_LIMIT} levels.`);
  if (Array.isArray(value)) return formatArray(value, depth + 1);
  if (value instanceof Map)
    return formatStruct(
      [...value].map(([key, item]) => [str(key), item]),
      depth + 1,
    );
  if ('toJSON' in value && typeof value.toJSON === 'function') return formatValue(value.toJSON(), depth + 1);
  return formatStruct(Object.entries(value), depth + 1);
}

function formatInteger(value: number | bigint): string {
  const tag = value >= -(2 ** 31) && value < 2 ** 31 ? 'int' : 'i8';
  return `<value><${tag}>${value}</${tag}></value>`;
}

function formatArray(items: unknown[], depth: number): string {
  return `<value><array><data>${items.map((item) => formatValue(item, depth)).join('')}</data></array></value>`;
}

function formatStruct(entries: [string, unknown][], depth: number): string {
  let members = '';
  for (const [name, item] of entries) {
    if (item !== undefined) members += `<member><name>${escapeText(name)}</name>${formatValue(item, depth)}</member>`;
  }
  return `<value><struct>${members}</struct></value>`;
}
