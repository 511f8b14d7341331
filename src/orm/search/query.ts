import type { SqlValue } from '../../db/database.js';
import { type Dialect, quote } from '../../db/dialect.js';
import { translationSql } from '../../db/record-notes.js';
import type { Environment } from '../environment.js';
import { ValueError } from '../errors.js';
import type { Field } from '../fields/field.js';
import type { Model } from '../model.js';
import { prepareField } from '../recompute.js';
import { sourceSql } from '../rows.js';
import { type Direction, defaultOrder, type OrderTerm } from './order.js';

/** What a query shares with those inside it. */
interface Statement {
  parameters: Record<string, SqlValue>;
  names: number;
  fields: Set<Field>;
}

/** Whether SQL can give a field's value: it has a column, or many2ones lead to one. */
export function isSortable(field: Field): boolean {
  if (field.hasColumn || !field.spec.related) return field.hasColumn;
  return field.relatedPath.every((step) => step !== field && isSortable(step));
}

export function directionSql({ descending, nullsFirst }: Direction): string {
  return `${descending ? 'DESC' : 'ASC'} NULLS ${nullsFirst ? 'FIRST' : 'LAST'}`;
}

/** A SELECT on one model, while it is put together. Values are always bound, so its text tells only its shape. */
export class Query {
  readonly env: Environment;
  readonly model: Model;
  readonly alias: string;
  readonly where: string[] = [];
  readonly joins: string[] = [];
  readonly #statement: Statement;
  readonly #joined = new Map<string, string>();

  constructor(env: Environment, model: Model, outer?: Query) {
    this.env = env;
    this.model = model;
    this.#statement = outer ? outer.#statement : { parameters: {}, names: 0, fields: new Set() };
    this.alias = this.newAlias();
  }

  get dialect(): Dialect {
    return this.env.transaction.database.dialect;
  }

  bind(value: SqlValue): string {
    const name = `p${this.#statement.names++}`;
    this.#statement.parameters[name] = value;
    return `@${name}`;
  }

  newAlias(): string {
    return `t${this.#statement.names++}`;
  }

  /** Notes that the stored values of a field must be up to date when the query runs. */
  use(field: Field): void {
    this.#statement.fields.add(field);
  }

  /** The SQL for a field's value, in the language of the environment. */
  column(field: Field, alias: string = this.alias): string {
    if (!field.hasColumn) {
      if (!isSortable(field)) {
        const hint = field.many ? undefined : 'Store the field to use it this way.';
        throw new ValueError(`Records cannot be sorted, grouped or totalled by ${field}, which has no column.`, {
          hint,
        });
      }
      const path = field.relatedPath;
      const last = path.pop() ?? field;
      return this.column(
        last,
        path.reduce((from, step) => this.join(step, from), alias),
      );
    }
    this.use(field);
    const column = `${alias}.${quote(field.column)}`;
    const { translation } = this.env;
    if (!translation || !field.spec.translate) return column;
    const key = { model: field.model.name, field: field.name };
    return `coalesce(${translationSql(key, translation, `${alias}.id`)}, ${column})`;
  }

  /** Joins the target of a many2one, and gives its alias. */
  join(field: Field, from: string = this.alias): string {
    const key = `${from} ${field.name}`;
    let alias = this.#joined.get(key);
    if (!alias) {
      const column = this.column(field, from);
      alias = this.newAlias();
      this.joins.push(`LEFT JOIN ${sourceSql(this.env, field.comodel)} ${alias} ON ${alias}.id = ${column}`);
      this.#joined.set(key, alias);
    }
    return alias;
  }

  /** Ties are broken by id, so that pages never overlap. */
  orderSql(terms: readonly OrderTerm[]): string {
    const parts = terms.flatMap((term) => this.orderParts(term)).map((part) => part.join(' '));
    return (terms.some((term) => term.field.name === 'id') ? parts : [...parts, `${this.alias}.id`]).join(', ');
  }

  orderParts(term: OrderTerm, alias: string = this.alias, seen: Field[] = []): [sql: string, direction: string][] {
    const { field, descending } = term;
    const column = this.column(field, alias);
    if (field.name === 'id') return [[column, descending ? 'DESC' : 'ASC']];
    if (!field.relational || term.byId || field.comodel.order === 'id' || seen.includes(field)) {
      return [[field.comparableSql(column), directionSql(term)]];
    }
    const target = this.join(field, alias);
    const inner = field.comodel.derive(defaultOrder).flatMap((own) => {
      const turned = { ...own, descending: own.descending !== descending, nullsFirst: own.nullsFirst !== descending };
      return this.orderParts(turned, target, [...seen, field]);
    });
    return [[`(${column} IS NULL)`, term.nullsFirst ? 'DESC' : 'ASC'], ...inner];
  }

  select(columns: string): string {
    const source = [`${sourceSql(this.env, this.model)} ${this.alias}`, ...this.joins].join(' ');
    return `SELECT ${columns} FROM ${source}${this.where.length ? ` WHERE ${this.where.join(' AND ')}` : ''}`;
  }

  rows(columns: string, tail = ''): SqlValue[][] {
    return this.run(this.select(columns) + tail);
  }

  /** Runs SQL that was made from this query. */
  run(sql: string): SqlValue[][] {
    const { fields, parameters } = this.#statement;
    for (const field of fields) prepareField(this.env, field);
    return this.env.transaction.database.rows(sql, parameters);
  }
}
