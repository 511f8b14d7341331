import type { VNode } from 'preact';
import { descendants } from '../../core/arch.js';
import type { Form } from '../form/types.js';
import { ViewButton } from '../markup.js';

/** Settings take effect through `execute`, not by saving the record. A form with such a button needs no other. */
export function SettingsButtons({ form }: { form: Form }): VNode | null {
  if (descendants(form.view.arch).some(({ tag, attrs }) => tag === 'button' && attrs.name === 'execute')) return null;
  const save = { tag: 'button', attrs: { name: 'execute', string: 'Save', 'data-hotkey': 's' }, children: [] };
  return (
    <>
      <button type="button" class="btn o_form_button_cancel" data-hotkey="j" onClick={() => form.record.load()}>
        Discard
      </button>
      <ViewButton arch={save} class="btn btn-primary o_form_button_save" onPress={() => form.press(save)} />
    </>
  );
}
