// What rules add to server actions and to fields.
import { asIds, defineModel, fields, isValues, type Recordset, type Values } from 'inlay';
import { Library, recordLabel } from '#internal';
import { payloadOf } from './chain.js';
import { checkWhenLoaded } from './checks.js';
import { dateName, namesIn, watchedNames } from './settings.js';

/** An action that is made for a rule is for the rule's model. */
function forItsRule(model: Recordset, values: Values): Values {
  const rule = model.env.model('base.automation').browse(asIds(values.base_automation_id, 'base_automation_id'));
  return rule.length
    ? { usage: 'base_automation', ...values, model_id: values.model_id || rule.related('model_id').id }
    : values;
}

export const ruleAction = defineModel({
  name: 'ir.actions.server',
  fields: {
    usage: fields.selectionAdd([['base_automation', 'Automation Rule']]),
    base_automation_id: fields.many2one('base.automation', {
      string: 'Automation Rule',
      onDelete: 'cascade',
      copy: false,
    }),
  },
  constraints: [
    {
      fields: ['base_automation_id', 'model_id', 'state'],
      check: (actions) => checkWhenLoaded(actions.related('base_automation_id')),
    },
  ],
  create: (model, list, next) =>
    next(
      model,
      list.map((values) => forItsRule(model, values)),
    ),
  methods: {
    _scope: (action, args, next) => {
      const scope = next(action, args);
      return isValues(scope) ? { ...scope, json: new Library('json'), payload: payloadOf(action.env) } : scope;
    },
    _names: (action, args, next) => [...(next(action, args) as string[]), 'json', 'payload'],
  },
});

function namesField(rule: Recordset, name: string): boolean {
  const conditions = `${rule.text('filter_pre_domain')} ${rule.text('filter_domain')}`;
  return [...namesIn(conditions), ...watchedNames(rule), dateName(rule)].includes(name);
}

/** A field that a rule leans on cannot be deleted under it: with its watched field gone, it would run on every update. */
export const fieldUsers = defineModel({
  name: 'ir.model.fields',
  methods: {
    _users: (field, args, next) => {
      const rules = field.env
        .sudo()
        .model('base.automation')
        .search([['model_id', '=', field.related('model_id').id]]);
      return [
        ...(next(field, args) as string[]),
        ...rules.filter((rule) => namesField(rule, field.text('name'))).map(recordLabel),
      ];
    },
  },
});
