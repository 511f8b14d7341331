import type { Environment } from '../environment.js';
import type { Recordset } from '../recordset.js';
import { defaultOrder } from '../search/order.js';
import type { Query } from '../search/query.js';
import { buildQuery } from '../search/search.js';
import { asIds, isList, isRecords, isUnset, isValues, type Value, type Values } from '../values.js';
import type { Cell, Field } from './field.js';
import { idsOf, RelationalField } from './relational.js';

export type Command =
  | { kind: 'create'; values: Values; ref: Value | undefined }
  | { kind: 'update'; id: number; values: Values }
  | { kind: 'delete' | 'unlink' | 'link'; id: number }
  | { kind: 'set'; ids: readonly number[] };

const SIMPLE_COMMANDS = new Map<Value | undefined, 'delete' | 'unlink' | 'link'>([
  [2, 'delete'],
  [3, 'unlink'],
  [4, 'link'],
]);

/** What one2many and many2many share. */
export abstract class X2manyField extends RelationalField {
  readonly columnType = undefined;
  override readonly many = true;
  override readonly form = 'records';
  override readonly writeOrder = 2;

  /** Narrows a query of the listed model to what these records list, and gives the SQL of each row's owner. */
  protected abstract restrict(query: Query, ids: readonly number[]): string;

  commands(value: Value): Command[] {
    if (isUnset(value)) return [{ kind: 'set', ids: [] }];
    if (isRecords(value) && value.model === this.comodel) return [{ kind: 'set', ids: value.ids }];
    if (!isList(value)) throw this.refuse(value, `records of ${this.spec.relation}, their ids, or a list of commands`);
    if (value.length && value.every((item) => typeof item === 'number')) {
      return [{ kind: 'set', ids: asIds(value, this.name) }];
    }
    return value.map((item) => this.#command(item));
  }

  /** The list that commands without side effects make of an empty one. */
  toCell(value: Value): Cell {
    let ids = new Set<number>();
    for (const command of this.commands(value)) {
      if (command.kind === 'set') ids = new Set(command.ids);
      else if (command.kind === 'link') ids.add(command.id);
      else if (command.kind === 'unlink' || command.kind === 'delete') ids.delete(command.id);
      else throw this.refuse(value, 'existing records here');
    }
    return [...ids];
  }

  override load(records: Recordset): Map<number, Cell> {
    const { env } = records;
    const targets = this.targets(this.spec.context ? env.withContext(this.spec.context) : env);
    const query = buildQuery(targets, this.listDomain);
    const owner = this.restrict(query, records.ids);
    const lists = new Map<number, number[]>();
    const order = query.orderSql(this.comodel.derive(defaultOrder));
    for (const [id, target] of query.rows(`${owner}, ${query.alias}.id`, ` ORDER BY ${order}`) as [number, number][]) {
      const list = lists.get(id);
      if (list) list.push(target);
      else lists.set(id, [target]);
    }
    env.transaction.cache.noteList(this);
    return lists;
  }

  override toRead(cell: Cell, _env: Environment): Value {
    return [...idsOf(cell)];
  }

  override listDependsOn(changed: Field): boolean {
    const { comodel } = this;
    if (changed.name === this.spec.relationField || changed === comodel.activeField) return true;
    return this.listDomain.length > 0 || comodel.order.includes(changed.name);
  }

  #command(item: Value): Command {
    if (isValues(item)) return { kind: 'create', values: item, ref: undefined };
    if (typeof item === 'number') return { kind: 'link', id: item };
    const [code, given, payload] = isList(item) ? item : [];
    const id = isRecords(given) ? given.id : given;
    const kind = SIMPLE_COMMANDS.get(code);
    if (code === 0 && isValues(payload)) return { kind: 'create', values: payload, ref: id };
    if (code === 1 && typeof id === 'number' && isValues(payload)) return { kind: 'update', id, values: payload };
    if (kind && typeof id === 'number') return { kind, id };
    if (code === 5) return { kind: 'set', ids: [] };
    if (code === 6) return { kind: 'set', ids: asIds(payload, `the command that sets ${this}`) };
    throw this.refuse(item, 'commands such as (0, 0, values), (4, id) and (6, 0, ids)');
  }
}
