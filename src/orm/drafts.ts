// Records of a form that are not saved. They live in the cache alone, under negative ids.
import { checkAccess } from './access/check.js';
import { withoutDefaults } from './defaults.js';
import type { Environment } from './environment.js';
import type { Cell, Field } from './fields/field.js';
import { idsOf } from './fields/relational.js';
import type { X2manyField } from './fields/x2many.js';
import { addDraft, draftOf, readCell } from './read.js';
import type { Recordset } from './recordset.js';
import { asIds, isValues, type Value, type Values } from './values.js';

/** The saved record that an id stands for; 0 for a new one. */
export function originOf(env: Environment, id: number): number {
  return id < 0 ? draftOf(env, id).origin : id;
}

/** A new draft, or with a record, a draft of it. `values` are taken as they are, and nothing is recomputed for them. */
export function newDraft(origin: Recordset, values: Values, ref?: string | number): Recordset {
  const { env, model } = origin;
  if (origin.length) checkAccess(origin, 'read');
  const draft = origin.browse(addDraft(env, { model, origin: origin.id, ref }));
  for (const [name, value] of Object.entries(values)) {
    if (value !== undefined && name !== 'id') putCell(draft, model.field(name), value);
  }
  return draft;
}

/** A line's form sends its record as `{id, ...changes}`, so that the line's computes see what is not saved yet. */
function singleCell(env: Environment, field: Field, value: Value): Cell {
  if (!field.relational || !isValues(value)) return field.toCell(value, env);
  const { id, display_name: _name, ...changes } = value;
  if (!Object.keys(changes).length) return field.toCell(value, env);
  return newDraft(env.records(field.comodel, asIds(id, field.name)), changes).id;
}

export function putCell(record: Recordset, field: Field, value: Value): Cell {
  const { env, id } = record;
  const given = field.many ? applyCommands(record, field as X2manyField, value) : singleCell(env, field, value);
  const cell = field.fit?.(given, env, (other) => readCell(env.sudo(), other, id)) ?? given;
  const draft = draftOf(env, id);
  draft.cells.set(field, cell);
  draft.stale.delete(field);
  return cell;
}

export function assignDraft(record: Recordset, field: Field, value: Value): void {
  const cell = putCell(record, field, value);
  const held = record.env.transaction.cache.held.get(field);
  if (held?.has(record.id)) held.set(record.id, cell);
  else draftModified(record.env, field, record.id);
}

/** For a line that the server adds. A form saves it as it is shown, so what it lacked would be saved as empty. */
function withDefaults(lines: Recordset, values: Values): Values {
  const { env, model } = lines;
  const missing = [...model.fields.keys()].filter((name) => values[name] === undefined);
  return { ...values, ...model.operations.defaults(lines.withEnv(withoutDefaults(env)), missing) };
}

function applyCommands(record: Recordset, field: X2manyField, value: Value): readonly number[] {
  const { env } = record;
  const lines = field.targets(env);
  const commands = field.commands(value);
  const { relationField } = field.spec;
  const owner =
    relationField && field.comodel.fields.get(relationField)?.relational ? { [relationField]: record.id } : {};
  let ids = commands[0]?.kind === 'set' ? [] : [...idsOf(readCell(env, field, record.id))];
  const position = (id: number): number => ids.findIndex((line) => line === id || originOf(env, line) === id);
  for (const command of commands) {
    if (command.kind === 'set') ids = [...command.ids];
    else if (command.kind === 'create') {
      const ref = typeof command.ref === 'string' ? command.ref : undefined;
      const values = { ...command.values, ...owner };
      ids.push(newDraft(lines, ref ? values : withDefaults(lines, values), ref).id);
    } else if (command.kind === 'update') {
      if (position(command.id) < 0) ids.push(command.id);
      const index = position(command.id);
      const current = lines.browse(ids[index]);
      const line = current.id < 0 ? current : newDraft(current, owner);
      ids[index] = line.id;
      const entries = Object.entries(command.values).map(([name, item]) => [field.comodel.field(name), item] as const);
      for (const [changed] of entries) draftModified(env, changed, line.id);
      for (const [changed, item] of entries) putCell(line, changed, item ?? null);
    } else if (command.kind !== 'link') ids = ids.filter((_, index) => index !== position(command.id));
    else if (position(command.id) < 0) ids.push(command.id);
  }
  return ids;
}

/** Marks the fields of drafts that depend on this one as stale. */
export function draftModified(env: Environment, field: Field, id: number): void {
  const { cache } = env.transaction;
  const seen = new Set<string>();
  const queue: [Field, number][] = [[field, id]];
  for (const [source, changed] of queue) {
    for (const { target, path } of env.registry.dependencies.triggers(source)) {
      const candidates = path.length ? [...cache.drafts.keys()] : [changed];
      for (const candidate of candidates) {
        const draft = draftOf(env, candidate);
        const key = `${target} ${candidate}`;
        if (draft.model !== target.model || seen.has(key) || cache.isHeld(target, candidate)) continue;
        if (!reaches(env, candidate, path, changed)) continue;
        seen.add(key);
        draft.stale.add(target);
        queue.push([target, candidate]);
      }
    }
  }
}

/** Whether a path leads from one draft to another. Only drafts lead to drafts, through the cells that they hold. */
function reaches(env: Environment, from: number, path: readonly Field[], to: number): boolean {
  let reached: readonly number[] = [from];
  for (const step of path) {
    reached = reached.flatMap((id) => (id < 0 ? idsOf(draftOf(env, id).cells.get(step) ?? null) : []));
  }
  return reached.includes(to);
}
