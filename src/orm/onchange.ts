// What a form shows after a change that is not saved yet.
import type { Warning } from './definitions.js';
import { draftModified, newDraft, originOf, putCell } from './drafts.js';
import type { Cell, Field } from './fields/field.js';
import { idsOf } from './fields/relational.js';
import { draftOf, readCell } from './read.js';
import type { Recordset } from './recordset.js';
import { asValues, type Value, type Values } from './values.js';
import { webRead } from './web-read.js';

/** The values that a form shows of one record at one moment. A list holds its lines by the key that the client uses. */
interface Snapshot {
  record: Recordset;
  cells: Map<string, Cell>;
  lists: Map<string, Map<Value, Snapshot>>;
}

function linesSpec(specification: Values, name: string): Values {
  return asValues(asValues(specification[name], name).fields, `The fields of ${name}`);
}

function capture(snapshot: Snapshot, specification: Values, name: string): void {
  const { env, model, id } = snapshot.record;
  const field = model.field(name);
  const cell = readCell(env, field, id);
  const keyOf = (line: number): Value => originOf(env, line) || (draftOf(env, line).ref ?? line);
  const lineOf = (line: number): Snapshot => take(env.records(field.comodel, [line]), linesSpec(specification, name));
  if (field.many) snapshot.lists.set(name, new Map(idsOf(cell).map((line) => [keyOf(line), lineOf(line)])));
  else snapshot.cells.set(name, cell);
}

function take(record: Recordset, specification: Values): Snapshot {
  const snapshot: Snapshot = { record, cells: new Map(), lists: new Map() };
  for (const name in specification) if (name !== 'id') capture(snapshot, specification, name);
  return snapshot;
}

function listCommands(
  field: Field,
  specification: Values,
  now: Map<Value, Snapshot>,
  before = new Map<Value, Snapshot>(),
): Value[] {
  const removal = field.spec.relationField ? 2 : 3;
  const commands: Value[] = [...before.keys()].filter((key) => !now.has(key)).map((key) => [removal, key, 0]);
  for (const [key, line] of now) {
    const saved = line.record.browse(originOf(line.record.env, line.record.id));
    let earlier = before.get(key);
    if (!earlier && saved.length) {
      commands.push([4, key, webRead(saved, specification)[0] ?? {}]);
      earlier = take(saved, specification);
    }
    const changes = difference(specification, line, earlier);
    if (!earlier) commands.push([0, 0, changes]);
    else if (Object.keys(changes).length) commands.push([1, key, changes]);
  }
  return commands;
}

function isSame(first: Cell | undefined, second: Cell | undefined): boolean {
  return first instanceof Uint8Array && second instanceof Uint8Array
    ? Buffer.compare(first, second) === 0
    : first === second;
}

/** What differs from `before`, as a client applies it; everything if there is no `before`. */
function difference(specification: Values, now: Snapshot, before: Snapshot | undefined): Values {
  const { model } = now.record;
  const settled = (name: string, cell: Cell | undefined): Cell | undefined =>
    cell === null ? model.field(name).zero : cell;
  const changed = [...now.cells].filter(
    ([name, cell]) => !isSame(settled(name, cell), settled(name, before?.cells.get(name))),
  );
  const [{ id: _, ...values } = {}] = webRead(
    now.record,
    Object.fromEntries(changed.map(([name]) => [name, specification[name]])),
  );
  for (const [name, lines] of now.lists) {
    const commands = listCommands(model.field(name), linesSpec(specification, name), lines, before?.lists.get(name));
    if (commands.length || !before) values[name] = commands;
  }
  return values;
}

/** Runs the onchange methods of the changed fields, and then of those that they change, each once. */
function react(record: Recordset, specification: Values, changed: readonly string[], before: Snapshot): Warning[] {
  const warnings: Warning[] = [];
  const done = new Set<string>();
  for (let todo = changed; todo.length; ) {
    for (const name of todo) {
      done.add(name);
      warnings.push(...record.model.operations.onchange(record, name));
    }
    todo = Object.keys(difference(specification, take(record, specification), before)).filter(
      (name) => !done.has(name),
    );
  }
  return warnings;
}

/** With no changed names, this is the first call of a new form, which gets defaults and every value. */
export function onchange(records: Recordset, given: Values, names: readonly string[], specification: Values): Values {
  const { env, model } = records;
  const first = !names.length;
  const missing = first && !records.length ? Object.keys(specification).filter((name) => !(name in given)) : [];
  const values = { ...model.operations.defaults(records.browse(), missing), ...given };
  const changed = (first ? Object.keys(values) : names).filter((name) => name !== 'id');
  const unchanged = Object.entries(values).filter(([name]) => first || !changed.includes(name));
  const record = newDraft(records, Object.fromEntries(unchanged));
  const before = take(record, specification);
  for (const name of first ? [] : changed) {
    const field = model.field(name);
    if (values[name] !== undefined) putCell(record, field, values[name]);
    if (name in specification) capture(before, specification, name);
  }
  for (const name of first ? [] : changed) draftModified(env, model.field(name), record.id);
  for (const name of changed) if (values[name] !== undefined) draftOf(env, record.id).stale.delete(model.field(name));
  const warnings = react(record, specification, changed, before);
  const value = difference(specification, take(record, specification), first ? undefined : before);
  if (!warnings.length) return { value };
  const message = [...new Set(warnings.map((warning) => warning.message))].join('\n\n');
  return { value, warning: { title: warnings[0]?.title, message, type: 'dialog' } };
}

/** The root of the `onchange` operation: the methods that a model's definitions declare. */
export function runOnchanges(record: Recordset, name: string): Warning[] {
  return record.model.onchanges.flatMap((method) => (method.fields.includes(name) && method.run(record)) || []);
}
