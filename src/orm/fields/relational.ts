import type { Domain } from '../definitions.js';
import type { Environment } from '../environment.js';
import { suggestion, ValidationError } from '../errors.js';
import type { Recordset } from '../recordset.js';
import type { Query } from '../search/query.js';
import type { Value, Values } from '../values.js';
import { type Cell, Field, type Plain } from './field.js';

export function idsOf(cell: Cell): readonly number[] {
  return typeof cell === 'number' ? [cell] : ((cell ?? []) as readonly number[]);
}

export abstract class RelationalField extends Field {
  override readonly relational: boolean = true;

  /** The condition on `alias` that it leads to a record of `targets`. */
  abstract anySql(alias: string, targets: Query): string;

  /** The records whose stored value includes one of these. Nothing is computed or checked on the way. */
  abstract owners(env: Environment, ids: readonly number[]): number[];

  /** What the listed records must satisfy. */
  get listDomain(): Domain {
    return this.many && typeof this.spec.domain === 'object' ? this.spec.domain : [];
  }

  targets(env: Environment, ids: readonly number[] = []): Recordset {
    return env.records(this.comodel, ids);
  }

  override toPlain(cell: Cell, env: Environment): Plain {
    return this.targets(env, idsOf(cell));
  }

  override toDisplay(cell: Cell, env: Environment): string {
    const targets = this.targets(env.sudo(), idsOf(cell));
    return targets.map((target) => target.text('display_name')).join(',');
  }

  override toExport(cell: Cell, env: Environment): Value {
    return this.toDisplay(cell, env);
  }

  override describe(): Values {
    return { relation: this.spec.relation, domain: this.spec.domain ?? [], context: this.spec.context ?? {} };
  }

  override checkDefinition(): void {
    const { relation } = this.spec;
    const { models } = this.model.registry;
    if (relation && models.has(relation)) return;
    const cause = relation
      ? `refers to ${relation}, which is not a model`
      : 'needs a relation: the model that it refers to';
    const hint = relation && suggestion(relation, models.keys());
    throw new ValidationError(`The field ${this} ${cause}.`, {
      field: 'relation',
      hint,
      unknown: relation,
      code: 'unknown-model',
    });
  }
}
