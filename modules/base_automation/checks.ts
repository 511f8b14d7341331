// What is checked when a rule is saved.
import { InlayError, isList, type Recordset, ValidationError } from 'inlay';
import { checkScript, type Model } from '#internal';
import { subjectOf } from './settings.js';
import { triggerOf } from './triggers/index.js';

const CONDITION_NAMES = [
  'datetime',
  'dateutil',
  'time',
  'relativedelta',
  'context_today',
  'uid',
  'user',
  'model',
  'env',
];

function checkCondition(rule: Recordset, model: Model, field: string): void {
  const domain = rule.env.transaction.scripts.literal(rule.text(field).trim() || '[]');
  if (domain === undefined) return;
  if (!isList(domain))
    throw new ValidationError('A condition must be a domain: a list of (field, operator, value).', { field });
  try {
    rule.env.records(model, []).filterDomain(domain);
  } catch (error) {
    throw error instanceof InlayError ? new ValidationError(error.message, { ...error.details, field }) : error;
  }
}

function checkOwnModel(rule: Recordset, field: string, path: string): void {
  const [model, strays] = [rule.text('model_name'), rule.related(field)];
  const stray = strays.filter((one) => !one.related(path).ids.includes(rule.related('model_id').id)).at(0);
  if (stray.length)
    throw new ValidationError(`"${stray.text('display_name')}" does not belong to the rule's model, ${model}.`, {
      field,
    });
}

function checkSubject(rule: Recordset): void {
  const subject = triggerOf(rule)?.subject;
  if (!subject || subjectOf(rule) || rule.related('trigger_field_ids').length) return;
  throw new ValidationError(
    `The model ${rule.text('model_name')} has no ${subject.description} field named ${subject.names.join(' or ')}.`,
    {
      field: 'trigger',
      hint: 'Name the field to watch in trigger_field_ids.',
    },
  );
}

function checkWhole(rule: Recordset): void {
  const model = rule.env.registry.model(rule.text('model_name'));
  if (!model.hasTable || model.name === 'base.automation.log')
    throw new ValidationError(`The model ${model} can have no automation rules.`, { field: 'model_id' });
  for (const field of ['action_server_ids', 'trigger_field_ids', 'on_change_field_ids'])
    checkOwnModel(rule, field, 'model_id');
  checkOwnModel(rule, 'trg_selection_field_id', 'field_id.model_id');
  checkSubject(rule);
  for (const field of ['filter_pre_domain', 'filter_domain']) checkCondition(rule, model, field);
  triggerOf(rule)?.check?.(rule);
}

/** A module may define a rule before its fields and actions. */
export function checkWhenLoaded(rules: Recordset): void {
  for (const rule of rules) rule.env.transaction.whenLoaded(() => rule.exists().map(checkWhole));
}

export function checkRules(rules: Recordset): void {
  for (const rule of rules) {
    for (const field of ['filter_pre_domain', 'filter_domain']) checkScript(rule, field, 'eval', CONDITION_NAMES);
    checkScript(rule, 'record_getter', 'eval', [...CONDITION_NAMES, 'payload']);
  }
  checkWhenLoaded(rules);
}
