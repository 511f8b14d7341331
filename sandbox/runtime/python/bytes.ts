import { PyObject, type PyType, type Value } from '../object.js';
import { bytesRepr } from './repr.js';
import { bytesType } from './types.js';

const CHUNK = 8192;

export class PyBytes extends PyObject {
  readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    super();
    this.bytes = bytes;
  }

  /** From text that holds one character for each byte. */
  static fromLatin1(text: string): PyBytes {
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    return new PyBytes(bytes);
  }

  get type(): PyType {
    return bytesType;
  }

  latin1(): string {
    let text = '';
    for (let start = 0; start < this.bytes.length; start += CHUNK) {
      text += Reflect.apply(String.fromCharCode, null, this.bytes.subarray(start, start + CHUNK));
    }
    return text;
  }

  override repr(): string {
    return bytesRepr(this.latin1());
  }

  override length(): number {
    return this.bytes.length;
  }

  override iterate(): Iterable<Value> {
    return this.bytes;
  }

  override equals(other: Value): boolean {
    if (!(other instanceof PyBytes) || other.bytes.length !== this.bytes.length) return false;
    return this.bytes.every((byte, i) => byte === other.bytes[i]);
  }

  override hashKey(): string {
    return `bytes ${this.latin1()}`;
  }
}
