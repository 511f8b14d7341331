// What a click on a row or a card does, and a click on one of its buttons.
import { confirmButton, runButton, targetOf } from '../actions/buttons.js';
import { type Arch, flag } from '../core/arch.js';
import type { DataRecord } from '../records/record.js';
import type { Collection } from '../records/use-collection.js';
import type { ViewProps } from './types.js';

export async function pressButton({ reload }: Collection, record: DataRecord, button: Arch): Promise<void> {
  const { type = '' } = button.attrs;
  const run = /^(un)?archive$/.test(type) ? { ...button, attrs: { type: 'object', name: `action_${type}` } } : button;
  if (await confirmButton(button)) await runButton(run, targetOf(record), { onClose: reload });
}

/** Shows the record's form, unless the view names a button to press instead. */
export async function openRecord({ view, host }: ViewProps, collection: Collection, record: DataRecord): Promise<void> {
  const { action: name, type, no_open: never } = view.arch.attrs;
  if (name && type) await pressButton(collection, record, { tag: 'button', attrs: { name, type }, children: [] });
  else if (!flag(never))
    await host.openRecord(record.id, { siblings: collection.records.flatMap(({ id }) => id || []) });
}
