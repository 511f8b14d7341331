// Actions in dialogs: wizards, a related record's form, and lists to pick from.
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { DialogGuards, type Guard } from '../core/leaving.js';
import { viewTypes } from '../core/registries.js';
import type { Context, Domain } from '../core/types.js';
import { Dialog, openDialog } from '../ui/dialog.js';
import type { Host, HostDialog, Picker } from '../views/types.js';
import { Frame } from './frame.js';
import type { Action } from './types.js';
import { type Screen, screenOf, Visit } from './visit.js';

const SIZES: Record<string, 'small' | 'large'> = { small: 'small', large: 'large', 'extra-large': 'large' };

function ActionDialog({ screen, dialog, refresh }: { screen: Screen; dialog: HostDialog; refresh(): void }): VNode {
  const guard = useRef<Guard | null>(null);
  const { action, loaded } = screen.visit;
  const view = loaded?.views[screen.viewType ?? ''];
  const isForm = viewTypes.get(screen.viewType ?? '')?.single;
  const isBusy = !isForm || view?.arch.children.some((child) => typeof child !== 'string' && child.tag === 'sheet');
  const dismiss = async (): Promise<void> => {
    if (!guard.current?.isDirty() || (await guard.current.mayLeave())) dialog.close();
  };
  const openRecord: Host['openRecord'] = async (id, options) => {
    if (
      await openForm({
        model: action.res_model ?? '',
        id,
        title: screen.title,
        context: { ...action.context, ...options?.context },
      })
    )
      refresh();
  };
  return (
    <Dialog
      bare
      title={screen.title || view?.arch.attrs.string || 'Inlay'}
      size={SIZES[String(action.context.dialog_size)] ?? (isBusy ? 'large' : 'medium')}
      onClose={dismiss}
    >
      <DialogGuards.Provider value={guard}>
        <Frame key={screen.key} screen={screen} dialog={dialog} openRecord={openRecord} />
      </DialogGuards.Provider>
    </Dialog>
  );
}

/** Loads the action's view, and gives the function that shows it. That gives the id of a record that it saved. */
export async function prepareDialog(
  action: Action,
): Promise<(parts?: Partial<HostDialog>) => Promise<number | undefined>> {
  const screen = screenOf(new Visit(action));
  await screen.visit.prepare(screen.viewType);
  const refresh = (): void => screen.visit.loaded?.search.changed();
  return (parts) =>
    openDialog<number>((close) => <ActionDialog screen={screen} dialog={{ ...parts, close }} refresh={refresh} />);
}

interface FormRequest {
  model: string;
  id: number | false;
  title: string;
  context?: Context;
}

/** Gives the record's id if it was saved. */
export async function openForm({ model, id, title, context = {} }: FormRequest): Promise<number | undefined> {
  const show = await prepareDialog({
    type: 'ir.actions.act_window',
    name: title,
    res_model: model,
    res_id: id,
    views: [[false, 'form']],
    context,
  });
  return show();
}

interface PickRequest {
  model: string;
  title: string;
  domain: Domain;
  context: Context;
  multiple?: boolean;
  mayCreate?: boolean;
}

/** Gives the ids that were picked or created; none if the dialog was dismissed. */
export async function pickRecords({
  model,
  title,
  domain,
  context,
  multiple = false,
  mayCreate,
}: PickRequest): Promise<number[]> {
  const show = await prepareDialog({
    type: 'ir.actions.act_window',
    name: title,
    res_model: model,
    views: [[false, 'list']],
    domain,
    context,
  });
  let picked: number[] = [];
  const picker: Picker = {
    multiple,
    pick: (ids) => {
      picked = ids;
    },
    create: mayCreate ? () => openForm({ model, id: false, title, context }) : undefined,
  };
  await show({ picker });
  return picked;
}
