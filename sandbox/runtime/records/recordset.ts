import { type BinaryOperator, defineType, type Ordering, PyObject, type PyType, type Value } from '../object.js';
import { asInt, keyError, makeFloat, PySlice, pyError, repr } from '../python/index.js';
import { ask, getField, hostMember, memberOf, setField } from './bridge.js';

/** Its methods are in `methods.ts`. */
export const recordsetType: PyType = defineType('BaseModel');
const modelTypes = new Map<string, PyType>();

/** A type for each model, so that errors name the model. */
export function modelType(name: string): PyType {
  let type = modelTypes.get(name);
  if (!type) {
    type = defineType(name, { base: recordsetType });
    if (modelTypes.size > 10_000) modelTypes.clear();
    modelTypes.set(name, type);
  }
  return type;
}

export class PyRecords extends PyObject {
  readonly env: number;
  readonly ids: number[];
  readonly #type: PyType;

  constructor(env: number, type: PyType, ids: number[]) {
    super();
    this.env = env;
    this.#type = type;
    this.ids = ids;
  }

  get type(): PyType {
    return this.#type;
  }

  get model(): string {
    return this.#type.name;
  }

  browse(ids: number[]): PyRecords {
    return new PyRecords(this.env, this.#type, ids);
  }

  /** Each record on its own. The host is told, so that it loads them in batches. */
  each(): PyRecords[] {
    if (this.ids.length > 1) ask('expect', this);
    return this.ids.map((id) => this.browse([id]));
  }

  /** The ids of another recordset of the same model. */
  idsOf(other: Value, operation: string): number[] {
    if (other instanceof PyRecords && other.model === this.model) return other.ids;
    throw pyError('TypeError', `inconsistent models in: ${this.repr()} ${operation} ${repr(other)}`);
  }

  override attribute(name: string): Value | undefined {
    const member = memberOf(this.model, name);
    if (member?.[0] !== 'field' || this.ids.length !== 1) return hostMember(this, name, member);
    const value = getField(this.env, member[1], this.ids[0] ?? 0);
    if (member[2] === 'value') return value;
    if (member[2] === 'float') return makeFloat(value as number);
    return new PyRecords(this.env, modelType(member[3]), value ? [value as number] : []);
  }

  override getItem(key: Value): Value {
    if (key instanceof PySlice) return this.browse(key.select(this.ids));
    if (typeof key === 'string') {
      if (!this.contains(key)) throw keyError(key);
      return (key === 'id' ? ask('read', this, key) : this.attribute(key)) ?? null;
    }
    const id = this.ids.at(asInt(key));
    if (id === undefined) throw pyError('IndexError', 'tuple index out of range');
    return this.browse([id]);
  }

  override setItem(key: Value, value: Value): void {
    const member = typeof key === 'string' ? memberOf(this.model, key) : null;
    if (member?.[0] === 'field' && this.ids.length === 1) setField(this.env, member[1], this.ids[0] ?? 0, value);
    else ask('write', this, key, value);
  }

  override contains(item: Value): boolean {
    if (typeof item === 'string') return memberOf(this.model, item)?.[0] === 'field';
    const ids = this.idsOf(item, 'contains');
    return ids.length === 1 && this.ids.includes(ids[0] ?? 0);
  }

  override length(): number {
    return this.ids.length;
  }

  override truthy(): boolean {
    return this.ids.length > 0;
  }

  override iterate(): Iterable<Value> {
    return this.each();
  }

  override toInt(): number {
    return this.ids.length ? Number(ask('read', this, 'id')) : 0;
  }

  override equals(other: Value): boolean {
    if (!(other instanceof PyRecords) || other.model !== this.model) return false;
    if (this.ids.length === 1 && other.ids.length === 1) return this.ids[0] === other.ids[0];
    return this.hashKey() === other.hashKey();
  }

  override hashKey(): string {
    const ids = this.ids.length > 1 ? [...new Set(this.ids)].sort((first, second) => first - second) : this.ids;
    return `records ${this.model} ${ids}`;
  }

  override compare(operator: Ordering, other: Value): boolean | undefined {
    if (!(other instanceof PyRecords) || other.model !== this.model) return undefined;
    const [own, theirs] = [new Set(this.ids), new Set(other.ids)];
    const within = operator.startsWith('<') ? own.isSubsetOf(theirs) : theirs.isSubsetOf(own);
    return within && (operator.endsWith('=') || own.size !== theirs.size);
  }

  override binary(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined {
    if (reflected || !'+-|&'.includes(operator)) return undefined;
    const ids = this.idsOf(other, operator);
    if (operator === '+') return this.browse(this.ids.concat(ids));
    if (operator === '|') return this.browse([...new Set(this.ids.concat(ids))]);
    const theirs = new Set(ids);
    const kept = this.ids.filter((id) => theirs.has(id) === (operator === '&'));
    return this.browse(operator === '&' ? [...new Set(kept)] : kept);
  }

  override repr(): string {
    const ids = this.ids.map((id) => (id < 0 ? '<NewId>' : id));
    return `${this.model}(${ids.join(', ')}${ids.length === 1 ? ',' : ''})`;
  }
}
