import type { Environment } from '../environment.js';
import type { Field } from '../fields/field.js';
import { Many2manyField } from '../fields/many2many.js';
import { Many2oneField } from '../fields/many2one.js';
import { SelectionField } from '../fields/selection.js';
import { describeField } from '../methods/fields-get.js';
import type { Value, Values } from '../values.js';
import { HostFunction, HostObject } from './host-object.js';

function attributesOf(env: Environment, field: Field): Values {
  const { spec } = field;
  const selection = (): Value => field.describe(env).selection ?? null;
  const link = field instanceof Many2manyField && field.store ? field.link : undefined;
  return {
    name: field.name,
    type: field.type,
    string: field.label,
    help: spec.help ?? null,
    model_name: field.model.name,
    comodel_name: spec.relation ?? null,
    inverse_name: spec.relationField ?? null,
    relation: link?.name ?? null,
    column1: link?.column1 ?? null,
    column2: link?.column2 ?? null,
    ondelete: field instanceof Many2oneField ? field.onDelete : null,
    domain: spec.domain ?? [],
    related: spec.related ?? null,
    required: spec.required ?? false,
    readonly: field.readonly,
    store: field.store,
    index: spec.index ?? false,
    size: spec.size ?? null,
    groups: spec.groups?.join() ?? null,
    aggregator: field.aggregator ?? null,
    copy: field.copied,
    compute: field.computed,
    relational: field.relational,
    manual: spec.manual ?? false,
    translate: spec.translate ?? false,
    get selection(): Value {
      return selection();
    },
    _description_selection: new HostFunction('_description_selection', ['env'], selection),
    get_description: new HostFunction('get_description', ['env'], () => describeField(env, field)),
    get_values: new HostFunction('get_values', ['env'], () =>
      field instanceof SelectionField ? field.options(env).map(([value]) => value) : [],
    ),
    convert_to_export: new HostFunction('convert_to_export', ['value', 'record'], ({ value = null }) =>
      field.toExport(field.toCell(value, env), env),
    ),
  };
}

/** An item of `_fields`. */
export class FieldObject extends HostObject {
  readonly field: Field;

  constructor(env: Environment, field: Field) {
    super('Field', attributesOf(env, field));
    this.field = field;
  }
}
