// What can be done to the lines of an x2many, whether they show as rows or as cards.
import { confirmButton, runButton, targetOf } from '../actions/buttons.js';
import { pickRecords } from '../actions/dialogs.js';
import { type Arch, flag } from '../core/arch.js';
import type { Context } from '../core/types.js';
import type { Lines } from '../records/lines.js';
import type { DataRecord } from '../records/record.js';
import { saveRecord } from '../records/saving.js';
import { notify } from '../ui/notifications.js';
import { allows } from '../views/abilities.js';
import type { View } from '../views/types.js';
import type { WidgetProps } from './types.js';

export interface LineActions {
  /** Lines are picked from existing records, and not made. */
  links: boolean;
  mayAdd: boolean;
  mayEdit: boolean;
  /** Picks records, or opens the form of a new line. */
  add(context?: Context): Promise<void>;
  open(line: DataRecord): Promise<void>;
  remove: ((line: DataRecord) => Promise<void>) | undefined;
  press(line: DataRecord, button: Arch): Promise<void>;
}

export function lineActions({ record, node, value: lines, readonly }: WidgetProps<Lines>, view: View): LineActions {
  const { options, label, widgetName } = node;
  const links = widgetName === 'many2many';
  const isOn = (option: string): boolean => !readonly && options[option] !== false;
  const mayCreate = isOn('create') && allows(view, {}, 'create') && !options.no_create;
  const mayRemove = links ? isOn('unlink') : isOn('delete') && allows(view, {}, 'delete');
  const mayEdit = !readonly && allows(view, {}, 'edit');
  const open = async (line?: DataRecord, extra?: Context): Promise<void> => {
    const { openLine } = await import('../views/form/line-dialog.js');
    await openLine({
      node,
      lines,
      line,
      context: { ...record.contextOf(node), ...extra },
      readonly: line ? !mayEdit : false,
      removable: Boolean(line) && mayRemove,
    });
  };
  const pick = async (): Promise<void> => {
    const domain = [...record.domainOf(node), ['id', 'not in', lines.ids]];
    const ids = await pickRecords({
      model: view.model,
      title: label,
      domain,
      context: record.contextOf(node),
      multiple: true,
      mayCreate,
    });
    if (ids.length) await lines.link(ids);
  };
  /** A button works on saved data. Saving replaces the lines, so a new one is found again by being the new one. */
  const press = async (line: DataRecord, button: Arch): Promise<void> => {
    const { root } = record;
    const [known, unsaved] = [lines.ids, lines.records.filter(({ id }) => !id)];
    if (!(await confirmButton(button)) || !(await saveRecord(root))) return;
    const made = (record.values[node.name] as Lines).ids
      .filter((id) => !known.includes(id))
      .toSorted((first, second) => first - second);
    const id = line.id || (made.length === unsaved.length && made[unsaved.indexOf(line)]);
    if (!id) return notify('The line is saved now. Press its button again.');
    await runButton(button, { ...targetOf(line), ids: [id] }, { onClose: () => root.load() });
  };
  return {
    links,
    mayAdd: links ? isOn('link') && flag(view.arch.attrs.link, true) : mayCreate,
    mayEdit,
    add: (context) => (links ? pick() : open(undefined, context)),
    open,
    remove: mayRemove ? (line) => lines.remove(line) : undefined,
    press,
  };
}
