// The form of one line of an x2many. It works on a copy, which takes the line's place and is saved with its owner.
import type { VNode } from 'preact';
import { useId, useState } from 'preact/hooks';
import { confirmButton, runButton, targetOf } from '../../actions/buttons.js';
import type { Arch } from '../../core/arch.js';
import { useGuard } from '../../core/leaving.js';
import { useWatch } from '../../core/store.js';
import type { Context } from '../../core/types.js';
import type { Lines } from '../../records/lines.js';
import type { DataRecord } from '../../records/record.js';
import { askToSave, checkRecord } from '../../records/saving.js';
import { addFields, addView, embeddedType, embeddedView, emptyShape, type FieldNode } from '../../records/shape.js';
import { Dialog, openDialog } from '../../ui/dialog.js';
import { notify } from '../../ui/notifications.js';
import { allows } from '../abilities.js';
import { loadView, viewReferences } from '../load.js';
import type { View } from '../types.js';
import { FormBody } from './body.js';

type Outcome = 'kept' | 'another' | 'removed';

interface DialogProps {
  title: string;
  view: View;
  record: DataRecord;
  readonly: boolean;
  isNew: boolean;
  removable: boolean;
  close(outcome?: Outcome): void;
}

function LineDialog({ title, view, record, readonly, isNew, removable, close }: DialogProps): VNode {
  useWatch(record);
  const keep = async (outcome: Outcome = 'kept'): Promise<boolean> => {
    const isValid = await checkRecord(record);
    if (isValid) close(outcome);
    return isValid;
  };
  const [opened] = useState(record.onchanges.clock);
  const isDirty = (): boolean => record.onchanges.editedSince(opened).length > 0;
  const dismiss = async (): Promise<unknown> => (isDirty() ? askToSave(keep, close) : close());
  useGuard({ isDirty, mayLeave: () => askToSave(keep, close) });
  const press = async (button: Arch): Promise<unknown> => {
    if (button.attrs.special) return button.attrs.special === 'save' ? keep() : close();
    if (!record.id || record.isDirty)
      return notify('Save this line and its record before using that button.', { type: 'warning' });
    return (await confirmButton(button)) && runButton(button, targetOf(record), { onClose: () => record.load() });
  };
  const footer = (
    <>
      {!readonly && (
        <button type="button" class="btn btn-primary o_form_button_save" data-hotkey="s" onClick={() => keep()}>
          {isNew ? 'Add' : 'Apply'}
        </button>
      )}
      {isNew && (
        <button type="button" class="btn o_form_button_save_new" onClick={() => keep('another')}>
          Add and start another
        </button>
      )}
      <button type="button" class="btn o_form_button_cancel" data-hotkey="j" onClick={() => close()}>
        {readonly ? 'Close' : 'Discard'}
      </button>
      {removable && (
        <button type="button" class="btn btn-link ms-auto text-danger" onClick={() => close('removed')}>
          Remove
        </button>
      )}
    </>
  );
  return (
    <Dialog title={title} size="large" footer={footer} onClose={dismiss}>
      <div class="o_form_view">
        <FormBody form={{ view, record, id: useId(), readonly, press, save: keep }} />
      </div>
    </Dialog>
  );
}

interface LineRequest {
  node: FieldNode;
  lines: Lines;
  /** Absent for a new one. */
  line?: DataRecord;
  context: Context;
  readonly: boolean;
  removable: boolean;
}

export async function openLine(request: LineRequest): Promise<void> {
  const { node, lines, line, context, removable } = request;
  const view = embeddedView(node, 'form') ?? (await loadView(lines.shape.model, 'form', viewReferences(node)));
  const listed = embeddedView(node, embeddedType(node));
  const shape = addView(emptyShape(view.model, lines.shape.fields), view);
  if (listed) addView(shape, listed);
  const record = lines.make({ id: line?.id }, context, addFields(shape, [...lines.shape.nodes.keys()]));
  if (!line || line.id) await record.load();
  if (line && (!line.id || line.isDirty)) record.takeFrom(line);
  const readonly = request.readonly || !allows(view, {}, line ? 'edit' : 'create');
  const outcome = await openDialog<Outcome>((close) => (
    <LineDialog title={node.label} {...{ view, record, readonly, removable, close }} isNew={!line} />
  ));
  if (outcome === 'removed' && line) await lines.remove(line);
  else if (outcome && !line) await lines.set([...lines.records, record]);
  else if (outcome && record.isDirty) await lines.set(lines.records.map((other) => (other === line ? record : other)));
  if (outcome === 'another') await openLine(request);
}
