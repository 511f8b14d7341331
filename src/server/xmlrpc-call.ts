// Reads an XML-RPC call straight into values: a tree of nodes would take many times the memory of the request.
import { Float, NESTING_LIMIT } from '../orm/values.js';
import { scanXml, type XmlHandler } from '../views/xml-scanner.js';
import { XmlError } from '../views/xml-text.js';

export class XmlRpcError extends Error {
  override name = 'XmlRpcError';
}

export interface XmlRpcCall {
  method: string;
  params: unknown[];
}

interface Kind {
  /** The tags that it may lie in. */
  parents: string[];
  /** Its value, from its text and the values of its children. Nothing when they are not valid. */
  read(text: string, items: unknown[]): unknown;
}

interface Frame {
  tag: string;
  kind: Kind;
  text: string;
  items: unknown[];
}

const scalar = (read: Kind['read']): Kind => ({ parents: ['value'], read });
const integer = scalar(readInteger);
const double = scalar(readDouble);

const KINDS = new Map<string, Kind>([
  ['methodCall', { parents: [''], read: (_, items) => readCall(items) }],
  ['methodName', { parents: ['methodCall'], read: (text) => text.trim() }],
  ['params', { parents: ['methodCall'], read: (_, items) => items }],
  ['param', { parents: ['params'], read: (_, items) => only(items) }],
  ['value', { parents: ['param', 'data', 'member'], read: (text, items) => (items.length > 0 ? only(items) : text) }],
  ['array', { parents: ['value'], read: (_, items) => (items.length > 0 ? only(items) : []) }],
  ['data', { parents: ['array'], read: (_, items) => items }],
  ['struct', { parents: ['value'], read: (_, items) => Object.fromEntries(items as [string, unknown][]) }],
  [
    'member',
    {
      parents: ['struct'],
      read: (_, items) => (items.length === 2 && typeof items[0] === 'string' ? items : undefined),
    },
  ],
  ['name', { parents: ['member'], read: (text) => text }],
  ['string', scalar((text) => text)],
  ['boolean', scalar((text) => (/^\s*[01]\s*$/.test(text) ? Number(text) === 1 : undefined))],
  ['nil', scalar(() => null)],
  ['base64', scalar(readBase64)],
  ['dateTime.iso8601', scalar(readDateTime)],
  ...['int', 'i1', 'i2', 'i4', 'i8', 'biginteger'].map((tag): [string, Kind] => [tag, integer]),
  ...['double', 'float', 'bigdecimal'].map((tag): [string, Kind] => [tag, double]),
]);

/** Each level of values takes three levels of tags, and the envelope and the innermost value take five. */
const TAG_NESTING_LIMIT = NESTING_LIMIT * 3 + 5;

/**
 * Values are those of `parseJson`. Binary data comes as base64 text and a time as `YYYY-MM-DD HH:MM:SS`,
 * which is how fields take them. Throws an `XmlRpcError` for anything but a valid call.
 */
export function parseCall(xml: string): XmlRpcCall {
  const reader = new CallReader();
  try {
    scanXml(xml, reader, Number.POSITIVE_INFINITY);
  } catch (error) {
    throw error instanceof XmlError
      ? new XmlRpcError(`The request is not valid XML. Line ${error.line}: ${error.message}`)
      : error;
  }
  return reader.call as XmlRpcCall;
}

class CallReader implements XmlHandler {
  call: unknown;
  readonly #frames: Frame[] = [];

  open(name: string): void {
    // Apache's client writes its extensions with a prefix, as in <ex:nil/>.
    const tag = name.slice(name.indexOf(':') + 1);
    const kind = KINDS.get(tag);
    const parent = this.#frames.at(-1)?.tag ?? '';
    if (!kind?.parents.includes(parent)) {
      throw new XmlRpcError(`An XML-RPC call has no <${name}> ${parent ? `inside <${parent}>` : 'as its root'}.`);
    }
    if (this.#frames.length >= TAG_NESTING_LIMIT) {
      throw new XmlRpcError(`The request is nested deeper than the limit of ${NESTING_LIMIT} levels.`);
    }
    this.#frames.push({ tag, kind, text: '', items: [] });
  }

  text(text: string): void {
    const frame = this.#frames.at(-1) as Frame;
    if (frame.items.length === 0) frame.text += text;
  }

  close(): void {
    const { tag, kind, text, items } = this.#frames.pop() as Frame;
    const value = kind.read(text, items);
    if (value === undefined) {
      const content = text.trim() ? `"${text.trim().slice(0, 60)}"` : 'The content';
      throw new XmlRpcError(`${content} is not valid in <${tag}>.`);
    }
    const parent = this.#frames.at(-1);
    if (parent) parent.items.push(value);
    else this.call = value;
  }
}

function only(items: unknown[]): unknown {
  return items.length === 1 ? items[0] : undefined;
}

function readCall(items: unknown[]): XmlRpcCall {
  const method = items.find((item) => typeof item === 'string');
  if (!method) throw new XmlRpcError('The call has no <methodName>.');
  return { method, params: items.find(Array.isArray) ?? [] };
}

function readInteger(text: string): number | bigint | undefined {
  if (!/^\s*[-+]?\d{1,4300}\s*$/.test(text)) return undefined;
  return Number.isSafeInteger(Number(text)) ? Number(text) || 0 : BigInt(text);
}

function readDouble(text: string): number | Float | undefined {
  const value = /^[-+\d.eE\s]+$/.test(text) && text.trim() ? Number(text) : Number.NaN;
  if (!Number.isFinite(value)) return undefined;
  return Number.isInteger(value) ? new Float(value) : value;
}

function readBase64(text: string): string | undefined {
  const compact = text.replace(/\s+/g, '');
  return /[^A-Za-z0-9+/=]/.test(compact) ? undefined : compact;
}

function readDateTime(text: string): string | undefined {
  const parts = /^(\d{4})-?(\d\d)-?(\d\d)T(\d\d):?(\d\d):?(\d\d)(?:\.\d+)?(Z|[-+]\d\d:?\d\d)?$/.exec(text.trim());
  if (!parts) return undefined;
  const [, year, month, day, hours, minutes, seconds, zone = 'Z'] = parts;
  const date = `${year}-${month}-${day}`;
  const moment = new Date(`${date}T${hours}:${minutes}:${seconds}${zone}`);
  // JavaScript rolls 30 February over into March.
  if (Number.isNaN(moment.getTime()) || new Date(date).getUTCDate() !== Number(day)) return undefined;
  return moment.toISOString().slice(0, 19).replace('T', ' ');
}
