// A form's fields, and their labels.
import type { VNode } from 'preact';
import { type Arch, textOf } from '../../core/arch.js';
import { type FieldNode, fieldNode } from '../../records/shape.js';
import { classes } from '../../ui/classes.js';
import { Icon } from '../../ui/icon.js';
import { Field } from '../field.js';
import { Children, isVisible } from './element.js';
import type { ElementProps, Form } from './types.js';

function controlId({ id, record }: Form, node: FieldNode): string {
  return `${id}-${node.name}-${record.shape.nodes.get(node.name)?.indexOf(node)}`;
}

export function FormField({ arch, form }: ElementProps): VNode {
  const node = fieldNode(form.view, arch);
  return <Field record={form.record} node={node} editing frozen={form.readonly} id={controlId(form, node)} />;
}

/** The visible field that a `<label for>` names, by its id or by its name. */
export function labelledField({ attrs }: Arch, form: Form): FieldNode | undefined {
  const all = [...form.record.shape.nodes.values()]
    .flat()
    .filter(({ view, arch }) => view.arch === form.view.arch && isVisible(arch, form));
  return all.find((node) => node.attrs.id === attrs.for) ?? all.find(({ name }) => name === attrs.for);
}

/** `arch` is a `<label>`, or the `<field>` itself. */
export function Label({ arch, form }: ElementProps): VNode | null {
  const isOwn = arch.tag === 'field';
  const node = isOwn ? fieldNode(form.view, arch) : labelledField(arch, form);
  if (!node && form.view.fields[arch.attrs.for ?? '']) return null;
  const help = node?.attrs.help ?? node?.field.help;
  const isRequired =
    node &&
    !form.readonly &&
    !/^(boolean|integer|float|monetary)$/.test(node.field.type) &&
    form.record.isRequired(node) &&
    !form.record.isReadonly(node);
  const written = !isOwn && textOf(arch) ? <Children arch={arch} form={form} /> : undefined;
  return (
    <label
      for={node && controlId(form, node)}
      class={classes('o_form_label', isRequired && 'is-required', !isOwn && arch.attrs.class)}
      title={help}
    >
      {arch.attrs.string ?? written ?? node?.label}
      {help && <Icon name="Info" class="help-mark" />}
    </label>
  );
}
