import type { FieldMember } from '../../protocol.js';
import { type BinaryOperator, defineType, type Ordering, PyObject, type PyType, type Value } from '../object.js';
import { asInt, keyError, makeFloat, PySlice, pyError, repr } from '../python/index.js';
import { ask, decode, hostMember, memberOf } from './bridge.js';
import { assignValue, type Batch, readTargets, readValue, SMALLEST_BATCH, WINDOW } from './columns.js';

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
  // Declared only: class fields would make each record of a loop slower to create.
  declare readonly env: number;
  declare readonly ids: number[];
  /** It holds all of `ids`. */
  declare readonly batch: Batch | undefined;
  declare private readonly ofModel: PyType;

  constructor(env: number, type: PyType, ids: number[], batch?: Batch) {
    super();
    this.env = env;
    this.ofModel = type;
    this.ids = ids;
    this.batch = batch;
  }

  get type(): PyType {
    return this.ofModel;
  }

  get model(): string {
    return this.ofModel.name;
  }

  browse(ids: number[]): PyRecords {
    return new PyRecords(this.env, this.ofModel, ids);
  }

  /** Some of these records. */
  subset(ids: number[]): PyRecords {
    return new PyRecords(this.env, this.ofModel, ids, this.batch);
  }

  /** Each record on its own. The host is told, so that it loads them in batches. */
  each(): PyRecords[] {
    const { env, ofModel, ids } = this;
    if (ids.length >= (this.batch ? SMALLEST_BATCH : 2)) ask('expect', this);
    const batch = ids.length >= (this.batch ? WINDOW : SMALLEST_BATCH) ? ids : this.batch;
    return ids.map((id) => new PyRecords(env, ofModel, [id], batch));
  }

  /** The value of a field on one of these records. */
  read(member: FieldMember, id: number): Value {
    const [, , form, relation] = member;
    if (form === 'value') return decode(readValue(this.env, member, id, this.batch));
    if (form === 'float') return makeFloat(readValue(this.env, member, id, this.batch) as number);
    const { ids, batch } = readTargets(this.env, member, id, this.batch);
    return new PyRecords(this.env, modelType(relation), ids, batch);
  }

  /** The ids of another recordset of the same model. */
  idsOf(other: Value, operation: string): number[] {
    if (other instanceof PyRecords && other.model === this.model) return other.ids;
    throw pyError('TypeError', `inconsistent models in: ${this.repr()} ${operation} ${repr(other)}`);
  }

  override attribute(name: string): Value | undefined {
    const member = memberOf(this.model, name);
    if (member?.[0] !== 'field' || this.ids.length !== 1) return hostMember(this, name, member);
    return this.read(member, this.ids[0] ?? 0);
  }

  override getItem(key: Value): Value {
    if (key instanceof PySlice) return this.subset(key.select(this.ids));
    if (typeof key === 'string') {
      if (!this.contains(key)) throw keyError(key);
      return (key === 'id' ? ask('read', this, key) : this.attribute(key)) ?? null;
    }
    const id = this.ids.at(asInt(key));
    if (id === undefined) throw pyError('IndexError', 'tuple index out of range');
    return this.subset([id]);
  }

  override setItem(key: Value, value: Value): void {
    const member = typeof key === 'string' ? memberOf(this.model, key) : null;
    if (member?.[0] === 'field' && this.ids.length === 1)
      assignValue(this.env, member, this.ids[0] ?? 0, this.batch, value);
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
    return this.subset(operator === '&' ? [...new Set(kept)] : kept);
  }

  override repr(): string {
    const ids = this.ids.map((id) => (id < 0 ? '<NewId>' : id));
    return `${this.model}(${ids.join(', ')}${ids.length === 1 ? ',' : ''})`;
  }
}
