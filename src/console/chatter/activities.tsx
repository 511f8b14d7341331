import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import { parseArch } from '../core/arch.js';
import { formatDate, relativeDays } from '../core/dates.js';
import { call } from '../core/orm.js';
import { useWatch } from '../core/store.js';
import type { Context } from '../core/types.js';
import { useLoad } from '../core/use-load.js';
import { DataRecord } from '../records/record.js';
import { askToSave, saveRecord } from '../records/saving.js';
import { shapeOf } from '../records/shape.js';
import { Dialog, openDialog } from '../ui/dialog.js';
import { MenuItem } from '../ui/dropdown.js';
import { Html } from '../ui/html.js';
import { confirm } from '../ui/questions.js';
import { FormBody } from '../views/form/body.js';
import { loadFields } from '../views/load.js';
import type { View } from '../views/types.js';
import { type Activity, readThread, type ThreadProps } from './thread.js';

const MODEL = 'mail.activity';
const TONES: Record<string, string> = { overdue: 'danger', today: 'warning', planned: 'success' };
const FORM = `<form><field name="res_model" invisible="1"/><group>
  <field name="activity_type_id" string="Type" widget="selection" required="1" on_change="1"/>
  <field name="summary" default_focus="1"/><field name="date_deadline"/>
  <field name="user_id" widget="many2one_avatar_user" options="{'no_create': True, 'no_open': True}" domain="[('share', '=', False)]"/>
  <field name="note" nolabel="1" placeholder="Details"/></group></form>`;

function ActivityDialog({
  view,
  record,
  close,
}: {
  view: View;
  record: DataRecord;
  close(saved?: boolean): void;
}): VNode {
  useWatch(record);
  const save = async (): Promise<boolean> => {
    const isSaved = await saveRecord(record);
    if (isSaved) close(true);
    return isSaved;
  };
  const footer = (
    <>
      <button type="button" class="btn btn-primary" data-hotkey="s" onClick={save}>
        {record.id ? 'Save' : 'Schedule'}
      </button>
      <button type="button" class="btn" onClick={() => close()}>
        Discard
      </button>
    </>
  );
  return (
    <Dialog
      title={record.id ? 'Edit the activity' : 'Schedule an activity'}
      size="medium"
      footer={footer}
      onClose={() => (record.isDirty ? askToSave(save, close) : close())}
    >
      <div class="o_form_view">
        <FormBody form={{ view, record, id: useId(), readonly: false, press: save, save }} />
      </div>
    </Dialog>
  );
}

/** Edits an activity of a record, or with no id schedules one. Gives whether it was saved. */
export async function editActivity(
  about: { model: string; id: number | false },
  id?: number,
  defaults: Context = {},
): Promise<boolean> {
  const fields = await loadFields(MODEL);
  const view: View = { id: false, type: 'form', model: MODEL, arch: parseArch(FORM), fields, models: {} };
  const [type] = await call<number[]>('mail.activity.type', 'search', [[['res_model', 'in', [false, about.model]]]], {
    limit: 1,
  });
  const context = {
    default_res_model: about.model,
    default_res_id: about.id,
    default_activity_type_id: type,
    ...defaults,
  };
  const record = await new DataRecord(shapeOf(view), context, { id }).load();
  return (await openDialog<boolean>((close) => <ActivityDialog view={view} record={record} close={close} />)) ?? false;
}

function ActivityItem({ record, refresh, activity }: ThreadProps & { activity: Activity }): VNode {
  const { id, type, icon, summary, note, user, date_deadline: due } = activity;
  const [feedback, setFeedback] = useState<string>();
  const finish = async (event: Event): Promise<void> => {
    event.preventDefault();
    await call(MODEL, 'action_feedback', [[id]], { feedback: feedback || false });
    await refresh();
  };
  const cancel = async (): Promise<void> => {
    if (
      !(await confirm('It will be deleted.', {
        title: 'Cancel this activity?',
        yes: 'Delete',
        no: 'Keep it',
        danger: true,
      }))
    )
      return;
    await call(MODEL, 'unlink', [[id]]);
    await refresh();
  };
  return (
    <li class={`o-mail-Activity tone-${TONES[activity.state] ?? 'muted'}`}>
      <span class="activity-icon">
        <i class={`fa ${icon || 'fa-tasks'}`} aria-hidden="true" />
      </span>
      <div>
        <p>
          <strong>{summary || (type ? type.name : 'Activity')}</strong>
        </p>
        <p class="text-muted">
          <span class="activity-due" title={formatDate(due)}>
            Due {relativeDays(due)}
          </span>
          {user && ` · ${user.name}`}
        </p>
        {note && <Html html={note} />}
        {activity.can_write && feedback === undefined && (
          <p class="activity-buttons">
            <button type="button" class="link" data-stays onClick={() => setFeedback('')}>
              Mark as done
            </button>
            <button type="button" class="link" onClick={async () => (await editActivity(record, id)) && refresh()}>
              Edit
            </button>
            <button type="button" class="link" onClick={cancel}>
              Cancel
            </button>
          </p>
        )}
        {feedback !== undefined && (
          <form class="button-row" data-stays onSubmit={finish}>
            <input
              aria-label="Feedback"
              placeholder="How did it go?"
              ref={(input) => void (feedback || input?.focus())}
              value={feedback}
              onInput={({ currentTarget }) => setFeedback(currentTarget.value)}
            />
            <button type="submit" class="btn btn-primary">
              Done
            </button>
          </form>
        )}
      </div>
    </li>
  );
}

export function Activities(props: ThreadProps): VNode | null {
  const { activities } = props.thread;
  return activities.length ? (
    <ul class="activities" aria-label="Planned activities">
      {activities.map((activity) => (
        <ActivityItem key={activity.id} {...props} activity={activity} />
      ))}
    </ul>
  ) : null;
}

/** The activities of a card or a row. */
export function ActivityMenu({ record }: { record: DataRecord }): VNode {
  const { value: thread, reload } = useLoad(() => readThread(record, 1), []);
  const refresh = (): Promise<unknown> => Promise.all([reload(), record.load()]);
  return (
    <>
      {thread && <Activities record={record} thread={thread} refresh={refresh} />}
      <MenuItem icon="Plus" onSelect={async () => (await editActivity(record)) && refresh()}>
        Schedule an activity
      </MenuItem>
    </>
  );
}
