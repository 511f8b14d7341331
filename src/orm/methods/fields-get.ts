import { mayUseField } from '../access/model-checks.js';
import type { MethodSpec } from '../definitions.js';
import type { Environment } from '../environment.js';
import type { Field } from '../fields/field.js';
import { isSortable } from '../search/query.js';
import { asTexts, type Values } from '../values.js';

export function describeField(env: Environment, field: Field): Values {
  const { spec } = field;
  const sortable = isSortable(field) && field.columnType !== 'blob';
  return {
    name: field.name,
    type: field.type,
    string: field.label,
    help: spec.help || undefined,
    required: spec.required ?? false,
    readonly: field.readonly,
    store: field.store,
    manual: spec.manual ?? false,
    related: spec.related,
    depends: field.dependencyPaths(),
    groups: spec.groups?.join(),
    searchable: field.store || Boolean(spec.related || spec.search) || field.name === 'display_name',
    sortable,
    groupable: sortable || (field.store && field.many && !spec.relationField),
    aggregator: sortable ? field.aggregator : undefined,
    exportable: true,
    change_default: false,
    company_dependent: false,
    ...spec.extra,
    ...field.describe(env),
  };
}

export const fieldsGet: MethodSpec = {
  params: ['allfields?', 'attributes?'],
  model: true,
  run: ({ env, model }, args) => {
    const [names, attributes] = [asTexts(args.allfields, 'allfields'), asTexts(args.attributes, 'attributes')];
    const fields = [...model.fields.values()].filter(
      (field) => (!names.length || names.includes(field.name)) && mayUseField(env, field),
    );
    const wanted = ([name, value]: [string, unknown]): boolean =>
      value !== undefined && (!attributes.length || attributes.includes(name));
    return Object.fromEntries(
      fields.map((field) => [field.name, Object.fromEntries(Object.entries(describeField(env, field)).filter(wanted))]),
    );
  },
};
