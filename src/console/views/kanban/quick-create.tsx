import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { createByName } from '../../actions/create-by-name.js';
import { parseArch } from '../../core/arch.js';
import { useGuard } from '../../core/leaving.js';
import { useWatch } from '../../core/store.js';
import type { Context } from '../../core/types.js';
import { useLoad } from '../../core/use-load.js';
import { DataRecord } from '../../records/record.js';
import { askToSave, checkRecord, saveRecord } from '../../records/saving.js';
import { shapeOf } from '../../records/shape.js';
import { useBusy } from '../../ui/busy.js';
import { Failure } from '../../ui/states.js';
import { FormBody } from '../form/body.js';
import { loadView } from '../load.js';
import type { View } from '../types.js';

interface Props {
  view: View;
  context: Context;
  onCreated(): unknown;
  onClose(): void;
}

const NAME_FORM =
  '<form><field name="display_name" string="Name" placeholder="Name" required="1" readonly="0"/></form>';

export function QuickCreate({ view: board, context, onCreated, onClose }: Props): VNode | null {
  const reference = board.arch.attrs.quick_create_view;
  const id = useId();
  const [busy, during] = useBusy();
  const { value, error, reload } = useLoad(async () => {
    const view = reference
      ? await loadView(board.model, 'form', { form_view_ref: reference })
      : { ...board, type: 'form', arch: parseArch(NAME_FORM) };
    const record = new DataRecord(shapeOf(view), context);
    return { view, record: reference ? await record.load() : record };
  }, []);
  const record = useWatch(value?.record);
  const save = async (): Promise<boolean> => {
    if (!record || !(await checkRecord(record))) return false;
    const isMade = reference
      ? await saveRecord(record)
      : await createByName(board.model, String(record.values.display_name), context);
    if (isMade) await Promise.all([reload(), onCreated()]);
    return Boolean(isMade);
  };
  useGuard({ isDirty: () => record?.isDirty ?? false, mayLeave: () => askToSave(save) });
  if (error) return <Failure error={error} />;
  if (!value) return null;
  const submit = (event: Event): void => {
    event.preventDefault();
    during(save);
  };
  return (
    <form
      class="o_kanban_quick_create o_form_view stack"
      onSubmit={submit}
      onKeyDown={(event) => event.key === 'Escape' && !event.defaultPrevented && onClose()}
    >
      <FormBody form={{ ...value, id, readonly: false, press: save, save }} />
      <div class="button-row">
        <button type="submit" class="btn btn-primary btn-sm o_kanban_add" aria-busy={busy}>
          Add
        </button>
        <button type="button" class="btn btn-sm o_kanban_cancel" onClick={onClose}>
          Close
        </button>
      </div>
    </form>
  );
}
