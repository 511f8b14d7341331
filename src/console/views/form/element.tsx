import type { VNode } from 'preact';
import { type Arch, hasClass } from '../../core/arch.js';
import { formElements } from '../../core/registries.js';
import { fieldNode } from '../../records/shape.js';
import { htmlElement } from '../markup.js';
import type { ElementProps, Form } from './types.js';

export function isVisible(arch: Arch, { record, view, readonly }: Form): boolean {
  if (arch.tag === 'field' && !view.fields[fieldNode(view, arch).name]) return false;
  return !record.holds(arch.attrs.invisible) && !hasClass(arch, readonly ? 'oe_edit_only' : 'oe_read_only');
}

/** One element of a form, drawn by the entry for its class or its tag, or else as plain HTML. */
export function Element({ arch, form }: ElementProps): VNode | null {
  if (!isVisible(arch, form)) return null;
  const keys = [...(arch.attrs.class?.split(/\s+/).map((name) => `.${name}`) ?? []), arch.tag];
  const Known = keys.map((key) => formElements.get(key)).find(Boolean);
  return Known ? (
    <Known arch={arch} form={form} />
  ) : (
    htmlElement(arch.tag, arch.attrs, <Children arch={arch} form={form} />)
  );
}

export function Children({ arch, form }: ElementProps): VNode {
  return (
    <>
      {arch.children.map((child, index) =>
        typeof child === 'string' ? child : <Element key={index} arch={child} form={form} />,
      )}
    </>
  );
}
