import { randomUUID } from 'node:crypto';
import { defineModel, type Environment, each, fields, type Recordset, str, type Values } from 'inlay';
import { checkRules } from './checks.js';
import { conditionFields, subjectOf } from './settings.js';
import { TRIGGERS } from './triggers/index.js';

const UNITS = [
  ['minutes', 'Minutes'],
  ['hour', 'Hours'],
  ['day', 'Days'],
  ['month', 'Months'],
] as const;

const DEFAULT_GETTER = "env[payload['_model']].browse(int(payload['_id']))";
const WATCH_LISTS = ['trigger_field_ids', 'on_change_field_ids'];

/** Running changes these, and nothing that is remembered of the rules depends on them. */
const PROGRESS = ['last_run', 'held_until'];

const CHECKED =
  `model_id trigger action_server_ids filter_pre_domain filter_domain trigger_field_ids on_change_field_ids
  trg_selection_field_id trg_date_id record_getter webhook_uuid`.split(/\s+/);

function forget({ transaction }: Environment): void {
  transaction.invalidateMemo();
  transaction.wakesJobs = true;
}

/** A rule that names no fields to watch takes those of its condition. */
function watchCondition(rules: Recordset, given: Values): void {
  for (const rule of rules) {
    for (const holder of WATCH_LISTS.filter((name) => !(name in given))) {
      const added = conditionFields(rule.sudo(), holder).minus(rule.related(holder));
      if (added.length)
        rule.set(
          holder,
          added.ids.map((id) => [4, id]),
        );
    }
  }
}

function writeRules(rules: Recordset, values: Values, next: (rules: Recordset, values: Values) => void): void {
  next(rules, values);
  if (Object.keys(values).every((name) => PROGRESS.includes(name))) return;
  if ('filter_domain' in values || 'trigger' in values) watchCondition(rules, values);
  forget(rules.env);
}

function addressOf(rule: Recordset): string | false {
  const base = rule.env.sudo().model('ir.config_parameter').call('get_param', { key: 'web.base.url' });
  return rule.text('trigger') === 'on_webhook' && `${str(base || '')}/web/hook/${rule.text('webhook_uuid')}`;
}

function lastError(rule: Recordset): string | false {
  const ended = [
    ['automation_id', '=', rule.id],
    ['state', 'in', ['done', 'failed']],
  ];
  const last = rule.env.model('base.automation.log').search(ended, { limit: 1 });
  return last.text('state') === 'failed' && last.text('message');
}

export const automation = defineModel({
  name: 'base.automation',
  description: 'Automation Rule',
  order: 'sequence, id',
  behaviour: true,
  fields: {
    name: fields.char({ required: true, translate: true }),
    description: fields.html(),
    active: fields.boolean({ default: true }),
    sequence: fields.integer({ default: 5 }),
    model_id: fields.many2one('ir.model', { required: true, onDelete: 'cascade' }),
    model_name: fields.char({ related: 'model_id.model' }),
    trigger: fields.selection(
      Object.entries(TRIGGERS).map(([name, { label }]) => [name, label]),
      { required: true },
    ),
    action_server_ids: fields.one2many('ir.actions.server', 'base_automation_id', { string: 'Actions', copy: true }),
    filter_pre_domain: fields.char({
      string: 'Condition Before',
      code: true,
      help: 'A domain that the record must match before an update.',
    }),
    filter_domain: fields.char({ string: 'Condition', code: true, help: 'A domain that the record must match.' }),
    trigger_field_ids: fields.many2many('ir.model.fields', {
      string: 'Watched Fields',
      domain: "[('model_id', '=', model_id)]",
      help: 'An update counts only if it changes one of these.',
    }),
    on_change_field_ids: fields.many2many('ir.model.fields', {
      string: 'Fields in the Form',
      domain: "[('model_id', '=', model_id)]",
      relationTable: 'base_automation_onchange_fields_rel',
    }),
    trg_selection_field_id: fields.many2one('ir.model.fields.selection', {
      string: 'Option',
      onDelete: 'cascade',
      domain: "[('field_id.model_id', '=', model_id)]",
    }),
    trg_field_ref: fields.many2oneReference('trg_field_ref_model_name', { string: 'Stage or Tag' }),
    trg_field_ref_model_name: fields.char(
      each(
        'trg_field_ref_model_name',
        ['model_id', 'trigger', 'trigger_field_ids'],
        (rule) => subjectOf(rule)?.spec.relation ?? false,
      ),
    ),
    trg_date_id: fields.many2one('ir.model.fields', {
      string: 'Date Field',
      onDelete: 'cascade',
      domain: "[('model_id', '=', model_id), ('ttype', 'in', ['date', 'datetime'])]",
    }),
    trg_date_range: fields.integer({ string: 'Delay', help: 'A negative delay is before the date.' }),
    trg_date_range_type: fields.selection(UNITS, { string: 'Delay Unit', default: 'hour' }),
    last_run: fields.datetime({ readonly: true, copy: false, help: 'The times up to this one have been dealt with.' }),
    held_until: fields.datetime({ readonly: true, copy: false }),
    webhook_uuid: fields.char({ string: 'Webhook Key', readonly: true, copy: false, default: () => randomUUID() }),
    url: fields.char({ string: 'Webhook URL', ...each('url', ['trigger', 'webhook_uuid'], addressOf) }),
    record_getter: fields.char({
      string: 'Target Record',
      code: true,
      default: DEFAULT_GETTER,
      help: 'An expression of model and payload.',
    }),
    log_webhook_calls: fields.boolean({ string: 'Log Payloads' }),
    log_ids: fields.one2many('base.automation.log', 'automation_id', {
      string: 'Log',
      readonly: true,
      domain: [['state', '!=', 'waiting']],
    }),
    last_error: fields.text({
      ...each('last_error', ['log_ids'], lastError),
      help: 'Why the latest run failed, if it did.',
    }),
  },
  constraints: [{ fields: CHECKED, check: checkRules }],
  onchanges: [{ fields: ['filter_domain', 'trigger'], run: (rule) => watchCondition(rule, {}) }],
  create: (model, list, next) => {
    const rules = next(model, list);
    for (const [index, values] of list.entries()) watchCondition(rules.at(index), values);
    forget(model.env);
    return rules;
  },
  write: writeRules,
  deleting: (rules, next) => {
    next(rules);
    // The rows are still there now, and a hook of another deleted record could remember them again.
    rules.write({ active: false });
  },
  copyValues: (rule, overrides, next) => next(rule, { name: `${rule.text('name')} (copy)`, ...overrides }),
  methods: {
    action_rotate_webhook_uuid: (rules) => {
      for (const rule of rules) rule.write({ webhook_uuid: randomUUID() });
    },
  },
});
