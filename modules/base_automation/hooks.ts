// Where rules meet the ORM.
import {
  asRecords,
  asValues,
  defineModel,
  isRecords,
  isValues,
  type Recordset,
  str,
  type Value,
  type Values,
  type Warning,
} from 'inlay';
import { beforeRecompute, type Field } from '#internal';
import { type Rule, rulesFor } from './active-rules.js';
import { inChain, isRuleRunning, noteChange } from './chain.js';
import { fire, matching, type OldValues, runActions } from './run.js';

type Write = (records: Recordset, values: Values) => void;

function identity(value: Value | undefined): string {
  return isRecords(value)
    ? `${value.model}${value.ids.toSorted()}`
    : JSON.stringify(value ?? false, (_, part) => part || false);
}

function snapshot(records: Recordset, names: readonly string[]): OldValues {
  const present = names.filter((name) => records.model.fields.has(name));
  return new Map(
    records.sudo().map((record) => [record.id, Object.fromEntries(present.map((name) => [name, record.value(name)]))]),
  );
}

function changedIn(records: Recordset, names: readonly string[], old: OldValues): Recordset {
  const now = snapshot(records.exists(), names);
  const differs = (id: number, name: string): boolean =>
    identity(now.get(id)?.[name]) !== identity(old.get(id)?.[name]);
  return records.filter(({ id }) => now.has(id) && names.some((name) => differs(id, name)));
}

function create(model: Recordset, list: Values[], next: (model: Recordset, list: Values[]) => Recordset): Recordset {
  const { env } = model;
  const rules = rulesFor(env, model.model, 'create');
  noteChange(env);
  if (!rules.length) return next(model, list);
  return inChain(env, () => {
    const records = next(model, list);
    for (const rule of rules) fire(rule, records);
    return records;
  });
}

/** A stored compute is seen when it runs. Any other field can change only if it is written, or if it is not stored. */
function writtenNames(records: Recordset, rule: Rule, values: Values): string[] {
  return rule.watched.filter((name) => name in values || records.model.fields.get(name)?.store === false);
}

function write(records: Recordset, values: Values, next: Write): void {
  const { env, model } = records;
  const all = rulesFor(env, model, 'write');
  noteChange(env);
  const rules = all.length
    ? all.filter((rule) => !rule.watched.length || writtenNames(records, rule, values).length)
    : all;
  if (!rules.length) {
    next(records, values);
    return;
  }
  const kept = Object.keys(values).filter((name) => model.fields.get(name)?.type !== 'binary');
  // What waits to be computed belongs to an earlier change, so it is read before this one's chain begins.
  const old = snapshot(records, [
    ...new Set([...kept, ...rules.flatMap((rule) => writtenNames(records, rule, values))]),
  ]);
  const eligible = rules.map((rule) => matching(rule, rule.before, records));
  noteChange(env);
  inChain(env, () => {
    next(records, values);
    for (const [index, rule] of rules.entries()) {
      const candidates = eligible[index] ?? records;
      fire(
        rule,
        rule.watched.length ? changedIn(candidates, writtenNames(records, rule, values), old) : candidates,
        old,
      );
    }
  });
}

/** Installing a new formula is no update of the records, unless a rule watches that very field. */
function recompute(records: Recordset, field: Field, next: (records: Recordset, field: Field) => void): void {
  const { env, model } = records;
  const cares = (rule: Rule): boolean =>
    rule.watched.length ? rule.watched.includes(field.name) : !env.transaction.loading;
  const all = rulesFor(env, model, 'write');
  const rules = all.length ? all.filter(cares) : all;
  if (!rules.length) {
    next(records, field);
    return;
  }
  const old = snapshot(records, [field.name]);
  const eligible = rules.map((rule) =>
    rule.before.length ? beforeRecompute(env, () => matching(rule, rule.before, records)) : records,
  );
  inChain(env, () => {
    next(records, field);
    const changed = new Set(changedIn(records, [field.name], old).ids);
    for (const [index, rule] of rules.entries())
      fire(
        rule,
        (eligible[index] ?? records).filter(({ id }) => changed.has(id)),
        old,
      );
  });
}

function unlink(records: Recordset, next: (records: Recordset) => void): void {
  const { env, model } = records;
  const rules = rulesFor(env, model, 'unlink');
  noteChange(env);
  if (!rules.length || env.transaction.uninstalling) {
    next(records);
    return;
  }
  records.checkAccess('unlink');
  inChain(env, () => {
    for (const rule of rules) fire(rule, records);
    next(records);
  });
}

/** An action may leave `action = {'value': {...}, 'warning': {...}}`. */
function applyResult(record: Recordset, result: Value): Warning[] {
  if (!isValues(result)) return [];
  for (const [name, value] of Object.entries(asValues(result.value, 'value')))
    if (name !== 'id') record.set(name, value ?? false);
  const { warning } = result;
  return isValues(warning) ? [{ title: str(warning.title || 'Warning'), message: str(warning.message || '') }] : [];
}

function onchange(record: Recordset, name: string, next: (record: Recordset, name: string) => Warning[]): Warning[] {
  const warnings = next(record, name);
  for (const rule of rulesFor(record.env, record.model, 'change')) {
    if (!rule.watched.includes(name) || !matching(rule, rule.after, record).length) continue;
    for (const result of runActions(rule, record)) warnings.push(...applyResult(record, result));
  }
  return warnings;
}

export const everyModel = defineModel({
  name: 'base',
  // A rule must see a record as its model's own code leaves it.
  outermost: true,
  create,
  write,
  unlink,
  recompute,
  onchange,
  methods: {
    _onchange_fields: (model, args, next) => [
      ...(next(model, args) as string[]),
      ...rulesFor(model.env, model.model, 'change').flatMap((rule) => rule.watched),
    ],
  },
});

/** Only what a person wrote for others counts: no note, no notification, and nothing that a rule posts. */
function messagePosted(record: Recordset, message: Recordset): void {
  const { env, model } = record;
  const internal = message.flag('is_internal') || message.related('subtype_id').flag('internal');
  if (internal || !['comment', 'email'].includes(message.text('message_type')) || isRuleRunning(env)) return;
  const author = message.related('author_id');
  const rules = rulesFor(env, model, !author.length || author.flag('partner_share') ? 'received' : 'sent');
  noteChange(env);
  inChain(env, () => {
    for (const rule of rules) fire(rule, matching(rule, rule.before, record));
  });
}

export const everyThread = defineModel({
  name: 'mail.thread',
  methods: {
    _message_posted: (record, args, next) => {
      next(record, args);
      messagePosted(record, asRecords(args.message, 'message').sudo());
    },
  },
});
