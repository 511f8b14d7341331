import { encodeList, inList, quote, storedName } from '../../db/dialect.js';
import type { LinkTable } from '../../db/table-changes.js';
import type { Environment } from '../environment.js';
import { ValidationError } from '../errors.js';
import { modified } from '../modified.js';
import type { Recordset } from '../recordset.js';
import { checkTargetsExist, syncTable } from '../rows.js';
import type { Query } from '../search/query.js';
import type { Value } from '../values.js';
import { idsOf } from './relational.js';
import { X2manyField } from './x2many.js';

type Pair = [owner: number, target: number];

/** The link table and its columns that a many2many gets unless it names its own. */
export function defaultLink(model: string, relation: string, manual: boolean): [string, string, string] {
  const [own = '', other = ''] = [model, relation].map((name) => name.replaceAll('.', '_'));
  const table = `${manual ? 'x_' : ''}${[own, other].sort().join('_')}_rel`;
  return own === other ? [table, 'id1', 'id2'] : [table, `${own}_id`, `${other}_id`];
}

export class Many2manyField extends X2manyField {
  #link: { generation: number; table: LinkTable } | undefined;

  get link(): LinkTable {
    const { generation } = this.model.registry;
    if (this.#link?.generation !== generation) this.#link = { generation, table: this.#describeLink() };
    return this.#link.table;
  }

  override save(records: Recordset, value: Value): void {
    const targets = this.targets(records.env);
    const change = (added: readonly number[], removed: readonly number[]): void =>
      this.#change(
        records,
        records.ids.flatMap((id) => added.map((target): Pair => [id, target])),
        removed,
      );
    for (const command of this.commands(value)) {
      if (command.kind === 'create') change(targets.create(command.values).ids, []);
      else if (command.kind === 'update') targets.browse(command.id).write(command.values);
      else if (command.kind === 'delete') targets.browse(command.id).unlink();
      else if (command.kind === 'link') change([command.id], []);
      else if (command.kind === 'set') change(command.ids, this.#replaced(records, command.ids));
      else change([], this.#visible(targets, command.id));
    }
  }

  override saveFresh(env: Environment, values: Map<number, Value>): void {
    const pairs: Pair[] = [];
    for (const [id, value] of values) {
      const onlyLinks = this.commands(value).every(({ kind }) => kind === 'set' || kind === 'link');
      if (onlyLinks) for (const target of idsOf(this.toCell(value))) pairs.push([id, target]);
      else this.save(env.records(this.model, [id]), value);
    }
    this.#change(env.records(this.model, [...values.keys()]), pairs, []);
  }

  anySql(alias: string, targets: Query): string {
    const [table, own, other] = this.#names(targets.env);
    return `${alias}.id IN (SELECT ${own} FROM ${table} WHERE ${other} IN (${targets.select(`${targets.alias}.id`)}))`;
  }

  owners(env: Environment, ids: readonly number[]): number[] {
    const [table, own, other] = this.#names(env);
    const sql = `SELECT DISTINCT ${own} FROM ${table} WHERE ${inList(other, '?')}`;
    return env.transaction.database.rows(sql, [encodeList(ids)]).map(([id]) => id as number);
  }

  /** Removes the links of records that are being deleted, at one side of the relation. */
  forget(env: Environment, side: 'owners' | 'targets', ids: readonly number[]): void {
    const [table, own, other] = this.#names(env);
    const sql = `DELETE FROM ${table} WHERE ${inList(side === 'owners' ? own : other, '?')}`;
    env.transaction.database.run(sql, [encodeList(ids)]);
  }

  /** The fields that show the same relation from its other side. */
  opposites(): Many2manyField[] {
    return this.#sharing(this.model.name).filter((field) => field.link.column1 === this.link.column2);
  }

  /** Joins a query of the owners to their links, and gives the SQL of the listed id. */
  joinTargets(query: Query, targets: Query): string {
    const [table, own, other] = this.#names(query.env);
    const alias = query.newAlias();
    // The `+` keeps SQLite from trying every possible target for each owner.
    const visible = `+${alias}.${other} IN (${targets.select(`${targets.alias}.id`)})`;
    query.joins.push(`LEFT JOIN ${table} ${alias} ON ${alias}.${own} = ${query.alias}.id AND ${visible}`);
    return `${alias}.${other}`;
  }

  override checkDefinition(): void {
    super.checkDefinition();
    if (this.link.column1 !== this.link.column2) return;
    throw new ValidationError(`The two columns of the many2many ${this} need different names.`, { field: 'column2' });
  }

  protected restrict(query: Query, ids: readonly number[]): string {
    const [table, own, other] = this.#names(query.env);
    const alias = query.newAlias();
    query.joins.push(`JOIN ${table} ${alias} ON ${alias}.${other} = ${query.alias}.id`);
    query.where.push(inList(`${alias}.${own}`, query.bind(encodeList(ids))));
    return `${alias}.${own}`;
  }

  #describeLink(): LinkTable {
    const { relation = '', manual = false, relationTable, column1, column2 } = this.spec;
    const defaults = defaultLink(this.model.name, relation, manual);
    const other = this.model.registry.models.get(relation);
    return {
      name: storedName(relationTable ?? defaults[0]),
      column1: storedName(column1 ?? defaults[1]),
      column2: storedName(column2 ?? defaults[2]),
      table1: this.model.hasTable ? this.model.table : undefined,
      table2: other?.hasTable ? other.table : undefined,
    };
  }

  #names(env: Environment): [table: string, own: string, other: string] {
    syncTable(env.transaction, this.model);
    syncTable(env.transaction, this.comodel);
    const { name, column1, column2 } = this.link;
    return [quote(name), quote(column1), quote(column2)];
  }

  /** The fields that use the same link table and list the given model. */
  #sharing(listed: string): Many2manyField[] {
    const { name } = this.link;
    const fields = this.model.registry.dependencies.referrers(listed);
    return fields.filter(
      (field): field is Many2manyField => field instanceof Many2manyField && field.link.name === name,
    );
  }

  /** A link that a rule hides from the user cannot be removed by its id either. */
  #visible(targets: Recordset, id: number): readonly number[] {
    return targets.env.su ? [id] : targets.withContext({ active_test: false }).search([['id', '=', id]]).ids;
  }

  /** The links that a new list replaces. Those that a rule hides from the user stay. */
  #replaced(records: Recordset, kept: readonly number[]): number[] {
    const current = this.load(records.withContext({ active_test: false }));
    const keep = new Set(kept);
    return [...new Set([...current.values()].flat() as number[])].filter((id) => !keep.has(id));
  }

  #change(records: Recordset, pairs: Pair[], removed: readonly number[]): void {
    const { env } = records;
    const added = [...new Set(pairs.map(([, target]) => target))];
    const { database, cache } = env.transaction;
    const [table, own, other] = this.#names(env);
    checkTargetsExist(env, this, added);
    if (added.length && !env.su) this.targets(env, added).checkAccess('read');
    if (removed.length) {
      const sql = `DELETE FROM ${table} WHERE ${inList(own, '?')} AND ${inList(other, '?')}`;
      database.run(sql, [encodeList(records.ids), encodeList(removed)]);
    }
    const { name, column1, column2 } = this.link;
    if (pairs.length) database.addPairs(name, [column1, column2], pairs);
    cache.changes += 1;
    cache.invalidate(this);
    for (const twin of this.#sharing(this.comodel.name)) {
      cache.invalidate(twin);
      if (twin !== this && twin.link.column1 === this.link.column1) modified(env, twin, records.ids);
    }
    for (const opposite of this.opposites()) {
      cache.invalidate(opposite);
      modified(env, opposite, [...added, ...removed]);
    }
  }
}
