// The rules that are switched on, as plain data that is kept between requests.
import type { Environment, Recordset } from 'inlay';
import type { Model } from '#internal';
import { impliedCondition, watchedNames } from './settings.js';
import { triggerOf } from './triggers/index.js';
import type { Event } from './triggers/trigger.js';

/** A domain as text, with the field of the rule that holds it. */
export interface Condition {
  field: string;
  code: string;
}

export interface Rule {
  id: number;
  events: readonly Event[];
  watched: readonly string[];
  before: readonly Condition[];
  after: readonly Condition[];
}

const NONE: readonly Rule[] = [];

function conditions(record: Recordset, side: 'before' | 'after', field: string): Condition[] {
  const codes = new Set([impliedCondition(record, side), record.text(field).trim()]);
  return [...codes].filter((code) => code && code !== '[]').map((code) => ({ field, code }));
}

export function describeRule(record: Recordset): Rule {
  return {
    id: record.id,
    events: triggerOf(record)?.events ?? [],
    watched: watchedNames(record),
    before: conditions(record, 'before', 'filter_pre_domain'),
    after: conditions(record, 'after', 'filter_domain'),
  };
}

function loadRules(env: Environment): Map<string, Rule[]> {
  const records = env.sudo().replaceContext({}).model('base.automation').search();
  const byModel = Map.groupBy(records, (record) => record.text('model_name'));
  return new Map([...byModel].map(([model, rules]) => [model, rules.map(describeRule)]));
}

/** This runs on every write of every model, so it costs two look-ups where there is no rule. */
export function rulesFor(env: Environment, model: Model, event: Event): readonly Rule[] {
  const rules = env.memo('base_automation.rules', () => loadRules(env)).get(model.name);
  return rules ? rules.filter((rule) => rule.events.includes(event)) : NONE;
}
