// The buttons of a list's control panel.
import type { VNode } from 'preact';
import { allows } from '../abilities.js';
import { HeaderButtons } from '../header-buttons.js';
import { NewButton } from '../layout.js';
import type { Host, HostDialog, MenuTarget, Picker } from '../types.js';
import type { RowEditor } from './row-editor.js';

export function pick(dialog: HostDialog, ids: number[]): void {
  dialog.picker?.pick(ids);
  dialog.close();
}

function PickerButtons({ dialog, picker, ids }: { dialog: HostDialog; picker: Picker; ids: number[] }): VNode {
  const create = async (): Promise<void> => {
    const id = await picker.create?.();
    if (id) pick(dialog, [id]);
  };
  return (
    <>
      {picker.multiple && (
        <button
          type="button"
          class="btn btn-primary o_select_button"
          disabled={!ids.length}
          onClick={() => pick(dialog, ids)}
        >
          Select
        </button>
      )}
      {picker.create && <NewButton quiet class="o_create_button" onClick={create} />}
      <button type="button" class="btn" onClick={() => dialog.close()}>
        Close
      </button>
    </>
  );
}

function EditorButtons({ editor }: { editor: RowEditor }): VNode {
  return (
    <span class="button-row" data-keeps-row>
      <button type="button" class="btn o_list_button_discard" data-hotkey="j" onClick={editor.cancel}>
        Discard
      </button>
      <button type="button" class="btn btn-primary o_list_button_save" data-hotkey="s" onClick={editor.finish}>
        Save
      </button>
    </span>
  );
}

interface Props {
  host: Host;
  target: MenuTarget;
  editor: RowEditor;
  /** Starts a row in place. Without it, a new record starts in the form. */
  add?(): unknown;
}

export function ListButtons({ host: { dialog, views, openRecord }, target, editor, add }: Props): VNode {
  if (dialog?.picker) return <PickerButtons dialog={dialog} picker={dialog.picker} ids={target.ids} />;
  if (editor.record) return <EditorButtons editor={editor} />;
  const creates = (add || views.form) && allows(target.view, target.context, 'create');
  return (
    <>
      <HeaderButtons target={target} always />
      {creates && <NewButton class="o_list_button_add" onClick={() => (add ? add() : openRecord(false))} />}
    </>
  );
}
