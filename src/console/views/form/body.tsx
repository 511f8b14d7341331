import './elements.js';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { descendants, elements, flag } from '../../core/arch.js';
import { classes } from '../../ui/classes.js';
import { Children, isVisible } from './element.js';
import type { Form } from './types.js';

/** The fields of a form. A new record, or one in a dialog, puts the cursor in the first of them. */
export function FormBody({ form }: { form: Form }): VNode {
  const {
    view: { arch },
    record,
  } = form;
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (flag(arch.attrs.disable_autofocus) || (record.id && !root.current?.closest('dialog'))) return;
    const wanted = descendants(arch).find(({ attrs }) => flag(attrs.default_focus))?.attrs.name;
    const first = (within: string): HTMLElement | null | undefined =>
      root.current?.querySelector(`${within} :is(input[type="text"], textarea)`);
    queueMicrotask(() => (first(`[name="${wanted}"]`) ?? first('.o_field_widget'))?.focus());
  }, [record]);
  const hasSheet = descendants(arch).some(({ tag }) => tag === 'sheet');
  return (
    <div
      ref={root}
      class={classes(
        'o_form_renderer',
        form.readonly ? 'o_form_readonly' : 'o_form_editable',
        !hasSheet && 'o_form_nosheet',
        arch.attrs.class,
      )}
    >
      <Children key={record} arch={arch} form={form} />
    </div>
  );
}

/** The view's own `<footer>`, if it has one. */
export function footerOf(form: Form): VNode[] | undefined {
  const footers = descendants(form.view.arch).filter(
    (arch) => arch.tag === 'footer' && elements(arch).length && isVisible(arch, form),
  );
  return footers.length ? footers.map((arch, index) => <Children key={index} arch={arch} form={form} />) : undefined;
}
