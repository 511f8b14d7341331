import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import { flag } from '../../core/arch.js';
import { call } from '../../core/orm.js';
import { ServerError } from '../../core/rpc.js';
import { Dialog, openDialog } from '../../ui/dialog.js';
import { editInDialog } from '../records.js';
import { type Schedule, type Slot, slotText } from '../schedule.js';
import type { ViewProps } from '../types.js';

interface Answer {
  name: string;
  /** The user asked for the whole form. */
  more?: boolean;
}

function NameDialog({ when, close }: { when: string; close(answer?: Answer): void }): VNode {
  const [name, setName] = useState('');
  const id = useId();
  const submit = (event: Event): void => {
    event.preventDefault();
    close({ name: name.trim() });
  };
  const footer = (
    <>
      <button type="submit" form={id} class="btn btn-primary">
        Create
      </button>
      <button type="button" class="btn" onClick={() => close({ name: name.trim(), more: true })}>
        More options
      </button>
    </>
  );
  return (
    <Dialog title="New" footer={footer} onClose={() => close()}>
      <form id={id} class="stack" onSubmit={submit}>
        <input
          aria-label="Title"
          placeholder="Title"
          required
          value={name}
          onInput={({ currentTarget }) => setName(currentTarget.value)}
        />
        <p class="text-muted">{when}</p>
      </form>
    </Dialog>
  );
}

/** Whole days make no sense for a model that has times and no mark for them, so they become working hours. */
function fitted(slot: Slot, schedule: Schedule): Slot {
  if (!slot.allDay || !schedule.hasTimes || schedule.allDay) return slot;
  return { from: slot.from.set({ hour: 9 }), to: slot.to.minus({ days: 1 }).set({ hour: 17 }), allDay: false };
}

/** Asks only for a name where that may do. If the server wants more, the form opens with what was given. */
export async function createAt(props: ViewProps, schedule: Schedule, picked: Slot): Promise<void> {
  const { view, query } = props;
  const { attrs } = view.arch;
  const slot = fitted(picked, schedule);
  const values = schedule.valuesOf(slot);
  const field = [attrs.create_name_field, 'name', 'x_name'].find(
    (name) => name && view.fields[name]?.readonly !== true && view.fields[name],
  );
  if (!flag(attrs.quick_create, true)) return editInDialog(props, values);
  if (attrs.quick_create_view_id || !field) return editInDialog(props, values, attrs.quick_create_view_id);
  const answer = await openDialog<Answer>((close) => <NameDialog when={slotText(slot)} close={close} />);
  if (!answer) return;
  const named = { ...values, [field]: answer.name || false };
  if (answer.more) return editInDialog(props, named);
  try {
    await call(view.model, 'create', [named], { context: query.context });
  } catch (error) {
    if (!(error instanceof ServerError)) throw error;
    await editInDialog(props, named);
  }
}
