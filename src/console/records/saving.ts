// Checks a record, saves it, and shows what is wrong at its fields.
import { ServerError } from '../core/rpc.js';
import { notify } from '../ui/notifications.js';
import { ask } from '../ui/questions.js';
import { Lines } from './lines.js';
import type { DataRecord } from './record.js';
import { isBlank } from './values.js';

function isMissing(record: DataRecord, name: string): boolean {
  const isAsked = record.shape.nodes
    .get(name)
    ?.some(
      (node) =>
        record.isRequired(node) &&
        !record.isReadonly(node) &&
        !record.holds(node.attrs.invisible) &&
        !record.holds(node.attrs.column_invisible),
    );
  // The server fills in the field that ties a line to its record.
  return (
    Boolean(isAsked) && name !== record.lines?.field.relation_field && isBlank(record.field(name), record.values[name])
  );
}

/** Marks the fields that cannot be saved, and gives their labels. */
function faults(record: DataRecord): string[] {
  for (const [name, { typed }] of record.errors) if (!typed) record.errors.delete(name);
  for (const [name, value] of Object.entries(record.values)) {
    const inside =
      value instanceof Lines ? value.records.filter((line) => line.isDirty || !line.id).flatMap(faults) : [];
    if (inside.length) record.errors.set(name, { message: `Check ${[...new Set(inside)].join(', ')}.` });
    else if (!record.errors.has(name) && isMissing(record, name))
      record.errors.set(name, { message: 'This field is required.' });
  }
  return [...record.errors.keys()].map((name) => record.shape.nodes.get(name)?.[0]?.label ?? name);
}

function focusFirstFault(): void {
  requestAnimationFrame(() => {
    const page = [...document.querySelectorAll('dialog[open]')].at(-1) ?? document;
    page.querySelector<HTMLElement>('[aria-invalid="true"]')?.focus();
  });
}

export async function checkRecord(record: DataRecord): Promise<boolean> {
  await record.onchanges.finish();
  const labels = faults(record);
  record.changed();
  if (!labels.length) return true;
  notify(labels.join(', '), { title: 'Check these fields', type: 'danger' });
  focusFirstFault();
  return false;
}

async function save(record: DataRecord): Promise<boolean> {
  await record.onchanges.finish();
  if (record.id && !record.isDirty) return true;
  if (!(await checkRecord(record))) return false;
  try {
    await record.store();
    return true;
  } catch (error) {
    const node = error instanceof ServerError ? record.shape.nodes.get(error.field ?? '')?.[0] : undefined;
    if (!node || record.holds(node.attrs.invisible) || record.isReadonly(node)) throw error;
    record.setError(node.name, (error as Error).message);
    notify((error as Error).message, { title: node.label, type: 'danger' });
    focusFirstFault();
    return false;
  }
}

const saving = new WeakMap<DataRecord, Promise<boolean>>();

/** Gives `false` if a field is at fault; any other refusal is thrown. A second call joins the first. */
export function saveRecord(record: DataRecord): Promise<boolean> {
  const result = saving.get(record) ?? save(record).finally(() => saving.delete(record));
  saving.set(record, result);
  return result;
}

/** Asks what to do with unsaved changes, and gives whether they are dealt with. */
export async function askToSave(
  save: () => Promise<boolean>,
  discard: () => unknown = () => undefined,
): Promise<boolean> {
  const answer = await ask('Save your changes?', 'This record has changes that are not saved.', [
    { label: 'Save', answer: 'save', kind: 'primary' },
    { label: 'Discard', answer: 'discard' },
    { label: 'Stay here', answer: 'stay' },
  ]);
  if (answer === 'discard') await discard();
  return answer === 'save' ? save() : answer === 'discard';
}
