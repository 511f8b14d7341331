// What follows from a rule's settings: the field that it is about, its conditions, and the fields that it watches.
import { type Domain, isList, type Recordset, repr, tuple } from 'inlay';
import type { Field, Model } from '#internal';
import { triggerOf } from './triggers/index.js';

/** The start of a condition, in a domain that may be any expression. */
const TERM = /[([]\s*['"](\w+)[\w.]*['"]\s*,\s*['"][a-z =!<>?_]+['"]\s*,/g;

const modelOf = (rule: Recordset): Model | undefined => rule.env.registry.models.get(rule.text('model_name'));

export const namesOf = (rule: Recordset, field: string): string[] => rule.related(field).map((one) => one.text('name'));

/** The chosen option names its own field. Else it is a fitting one that is watched, or one with a usual name. */
export function subjectOf(rule: Recordset): Field | undefined {
  const [subject, model] = [triggerOf(rule)?.subject, modelOf(rule)];
  if (!subject || !model) return undefined;
  const names = [
    ...namesOf(rule, 'trg_selection_field_id.field_id'),
    ...namesOf(rule, 'trigger_field_ids'),
    ...subject.names,
  ];
  return names.flatMap((name) => model.fields.get(name) ?? []).find(subject.fits);
}

function spell(domain: Domain | false | undefined): string {
  return domain ? repr(domain.map((term) => (isList(term) ? tuple(term) : term))) : '';
}

/** The condition that the trigger implies. */
export function impliedCondition(rule: Recordset, side: 'before' | 'after'): string {
  const field = subjectOf(rule);
  return spell(field && triggerOf(rule)?.[side]?.(rule, field.name));
}

export function namesIn(domain: string): string[] {
  return [...domain.matchAll(TERM)].map(([, name = '']) => name);
}

/** With none, every update counts. */
export function watchedNames(rule: Recordset): string[] {
  const trigger = triggerOf(rule);
  const chosen = namesOf(rule, trigger?.watchesCondition ?? 'trigger_field_ids');
  const subject = subjectOf(rule)?.name;
  return chosen.length || !subject ? chosen : [subject];
}

/** The fields that the condition names, for a trigger that watches them in this field of the rule. */
export function conditionFields(rule: Recordset, holder: string): Recordset {
  const names = triggerOf(rule)?.watchesCondition === holder ? namesIn(rule.text('filter_domain')) : [];
  const domain = [
    ['model', '=', rule.text('model_name')],
    ['name', 'in', names],
  ];
  return rule.env.model('ir.model.fields').search(domain);
}

export function dateName(rule: Recordset): string {
  return triggerOf(rule)?.dateField ?? rule.related('trg_date_id').text('name');
}
