// What the box of a relation suggests: matching records, a longer search, and making a new one.
import { createByName, createInForm } from '../actions/create-by-name.js';
import { pickRecords } from '../actions/dialogs.js';
import { flag } from '../core/arch.js';
import { call } from '../core/orm.js';
import type { Domain, Named } from '../core/types.js';
import type { Suggestion } from '../ui/combobox.js';
import { notify } from '../ui/notifications.js';
import type { WidgetProps } from './types.js';

const SHOWN = 8;

interface Lookup extends Pick<WidgetProps, 'record' | 'node'> {
  model: string;
  /** The records that are chosen already, if several can be. */
  taken?: number[];
  pick(records: Named[]): unknown;
}

/** Text that named no record is dropped, and the user must not think that it was kept. */
export function warnOfDropped(label: string, typed: string): void {
  notify(`"${typed}" was not kept. Choose a record from the list.`, { title: label, type: 'warning' });
}

export async function readNames(model: string, ids: readonly number[], context = {}): Promise<Named[]> {
  return ids.length ? call<Named[]>(model, 'read', [ids, ['display_name']], { context }) : [];
}

export async function suggestRecords(
  { record, node, model, taken, pick }: Lookup,
  text: string,
): Promise<Suggestion[]> {
  const { options, attrs, label: title } = node;
  // The domain may depend on what an onchange is about to set.
  await record.onchanges.settle();
  const context = record.contextOf(node);
  const domain: Domain = [...record.domainOf(node), ...(taken?.length ? [['id', 'not in', taken]] : [])];
  const found = await call<[number, string][]>(model, 'name_search', [text, domain, 'ilike', SHOWN + 1], { context });
  const mayCreate =
    !options.no_create && options.create !== false && flag(attrs.can_create, true) && node.field.type !== 'reference';
  const command = (label: string, run: () => Promise<number[] | number | undefined>): Suggestion => ({
    label,
    kind: 'command',
    pick: async () => {
      const records = await readNames(model, [(await run()) ?? []].flat(), context);
      return records.length && pick(records);
    },
  });
  const suggestions = found.slice(0, SHOWN).map(
    ([id, name]): Suggestion => ({
      label: name.split('\n')[0] || 'Unnamed',
      pick: () => pick([{ id, display_name: name }]),
    }),
  );
  const isNew = text && !found.some(([, name]) => name.toLowerCase() === text.toLowerCase());
  if (found.length > SHOWN)
    suggestions.push(
      command('Search more…', () =>
        pickRecords({ model, title, domain, context, multiple: Boolean(taken), mayCreate }),
      ),
    );
  if (mayCreate && isNew && !options.no_quick_create)
    suggestions.push(command(`Create "${text}"`, () => createByName(model, text, context)));
  if (mayCreate && (isNew || !found.length) && !options.no_create_edit)
    suggestions.push(command('Create and edit…', () => createInForm(model, text, context, `New ${title}`)));
  return suggestions;
}
