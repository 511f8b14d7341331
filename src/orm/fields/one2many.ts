import { encodeList, inList, literal, quote } from '../../db/dialect.js';
import type { Environment } from '../environment.js';
import { suggestion, ValidationError } from '../errors.js';
import type { Recordset } from '../recordset.js';
import { loadRows } from '../rows.js';
import type { Query } from '../search/query.js';
import type { Value, Values } from '../values.js';
import type { Field } from './field.js';
import { Many2oneField } from './many2one.js';
import { type Command, X2manyField } from './x2many.js';

export class One2manyField extends X2manyField {
  /** The many2one of the lines, or their many2one_reference. */
  get inverse(): Field {
    return this.comodel.field(this.spec.relationField ?? '');
  }

  override get copied(): boolean {
    return this.spec.copy ?? false;
  }

  /** The values that make a line belong to a record. */
  belonging(id: number): Values {
    const { name, spec } = this.inverse;
    return spec.modelField ? { [name]: id, [spec.modelField]: this.model.name } : { [name]: id };
  }

  override save(records: Recordset, value: Value, fresh: boolean): void {
    const lines = this.targets(records.env);
    const owner = records.ids.at(-1) ?? 0;
    let created: Values[] = [];
    const createLines = (): void => {
      if (created.length) lines.create(created);
      created = [];
    };
    for (const command of this.commands(value)) {
      if (command.kind === 'create') {
        for (const id of records.ids) created.push({ ...command.values, ...this.belonging(id) });
        continue;
      }
      createLines();
      if (command.kind === 'set') this.#replace(records, lines.browse(command.ids), fresh);
      else this.#applyToLine(command, lines.browse(command.id), records, owner);
    }
    createLines();
  }

  override saveFresh(env: Environment, values: Map<number, Value>): void {
    const lines: Values[] = [];
    for (const [id, value] of values) {
      const commands = this.commands(value);
      const created = commands.filter((command) => command.kind === 'create');
      if (created.length < commands.length) this.save(env.records(this.model, [id]), value, true);
      else for (const command of created) lines.push({ ...command.values, ...this.belonging(id) });
    }
    if (lines.length) this.targets(env).create(lines);
  }

  anySql(alias: string, targets: Query): string {
    return `${alias}.id IN (${targets.select(this.#ownerSql(targets))})`;
  }

  owners(env: Environment, ids: readonly number[]): number[] {
    const { inverse } = this;
    if (!inverse.store) return this.targets(env.sudo(), ids).exists().related(inverse.name).ids.slice();
    const modelSlot = inverse.spec.modelField ? this.comodel.field(inverse.spec.modelField).slot : -1;
    const rows = loadRows(env, this.comodel, ids);
    const owners = new Set<number>();
    for (const id of ids) {
      const row = rows.get(id);
      if (row?.[inverse.slot] && (modelSlot < 0 || row[modelSlot] === this.model.name))
        owners.add(Number(row[inverse.slot]));
    }
    return [...owners];
  }

  override describe(): Values {
    return { ...super.describe(), relation_field: this.spec.relationField };
  }

  override checkDefinition(): void {
    super.checkDefinition();
    if (this.computed) return;
    const name = this.spec.relationField ?? '';
    const inverse = this.comodel.fields.get(name);
    if (inverse instanceof Many2oneField || (inverse && !inverse.relational && inverse.kind === 'integer')) return;
    const cause = name
      ? `names ${name} as its relation_field, which is no many2one of`
      : 'needs a relation_field: a many2one of';
    throw new ValidationError(`The one2many ${this} ${cause} ${this.comodel}.`, {
      field: 'relation_field',
      unknown: name,
      hint: suggestion(name, this.comodel.fields.keys()),
    });
  }

  protected restrict(query: Query, ids: readonly number[]): string {
    const owner = this.#ownerSql(query);
    query.where.push(
      ids.length === 1 ? `${owner} = ${query.bind(ids[0] ?? 0)}` : inList(owner, query.bind(encodeList(ids))),
    );
    return owner;
  }

  #ownerSql(query: Query): string {
    const { modelField } = this.inverse.spec;
    if (modelField) query.where.push(`${query.alias}.${quote(modelField)} = ${literal(this.model.name)}`);
    return query.column(this.inverse);
  }

  #applyToLine(command: Command, line: Recordset, records: Recordset, owner: number): void {
    if (command.kind === 'update') line.write(command.values);
    else if (command.kind === 'delete') line.unlink();
    else if (command.kind === 'link') line.write(this.belonging(owner));
    else if (this.owners(records.env, line.ids).some((id) => records.ids.includes(id))) this.#detach(line);
  }

  #replace(records: Recordset, kept: Recordset, fresh: boolean): void {
    if (!fresh) this.#detach(kept.browse([...this.load(records).values()].flat() as number[]).minus(kept));
    const owner = records.ids.at(-1) ?? 0;
    kept.filter((line) => this.owners(records.env, line.ids)[0] !== owner).write(this.belonging(owner));
  }

  #detach(lines: Recordset): void {
    const { inverse } = this;
    if (inverse instanceof Many2oneField && inverse.onDelete !== 'cascade') lines.write({ [inverse.name]: false });
    else lines.unlink();
  }
}
