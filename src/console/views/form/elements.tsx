// The elements of a form that are more than plain HTML.
import type { VNode } from 'preact';
import { elements, hasClass } from '../../core/arch.js';
import { lazy } from '../../core/lazy.js';
import { formElements } from '../../core/registries.js';
import { classes } from '../../ui/classes.js';
import { htmlElement, ViewButton } from '../markup.js';
import { Ribbon } from '../ribbon.js';
import { Children, Element } from './element.js';
import { FormField, Label } from './fields.js';
import { Group, Separator } from './group.js';
import { Notebook } from './notebook.js';
import type { ElementProps, FormElement } from './types.js';

function box(name: string): FormElement {
  return ({ arch, form }) => (
    <div class={classes(name, arch.attrs.class)}>
      <Children arch={arch} form={form} />
    </div>
  );
}

function Button({ arch, form }: ElementProps): VNode {
  const hasFigure = hasClass(arch, 'oe_stat_button') && elements(arch).length > 0;
  // A button with a figure carries its label there.
  const shown = hasFigure
    ? { ...arch, attrs: { ...arch.attrs, string: undefined, title: arch.attrs.help ?? arch.attrs.string } }
    : arch;
  return (
    <ViewButton arch={shown} onPress={() => form.press(arch)}>
      <Children arch={arch} form={form} />
    </ViewButton>
  );
}

function Anchor({ arch, form }: ElementProps): VNode {
  const isButton = /^(object|action)$/.test(arch.attrs.type ?? '');
  return isButton ? (
    <Button arch={arch} form={form} />
  ) : (
    htmlElement('a', arch.attrs, <Children arch={arch} form={form} />)
  );
}

function Header({ arch, form }: ElementProps): VNode {
  const part = (wantsFields: boolean): VNode[] =>
    elements(arch).flatMap((child, index) =>
      (child.tag === 'field') === wantsFields ? <Element key={index} arch={child} form={form} /> : [],
    );
  return (
    <div class="o_form_statusbar">
      <div class="o_statusbar_buttons">{part(false)}</div>
      {part(true)}
    </div>
  );
}

/** `<widget name="X">` is drawn by the entry `widget:X`. An unknown one is left out. */
function ViewWidget(props: ElementProps): VNode | null {
  const Known = formElements.get(`widget:${props.arch.attrs.name}`);
  return Known ? <Known {...props} /> : null;
}

/** These are placed by the form itself, or only mean something inside a group. */
const Elsewhere = (): null => null;

formElements.add({
  '.oe_chatter': Elsewhere,
  a: Anchor,
  app: lazy(async () => (await import('../settings/index.js')).Apps),
  block: lazy(async () => (await import('../settings/index.js')).Block),
  button: Button,
  chatter: Elsewhere,
  field: FormField,
  footer: Elsewhere,
  group: Group,
  header: Header,
  label: Label,
  newline: Elsewhere,
  notebook: Notebook,
  separator: Separator,
  setting: lazy(async () => (await import('../settings/index.js')).Setting),
  sheet: box('o_form_sheet'),
  t: Children,
  widget: ViewWidget,
  'widget:try_code': lazy(async () => (await import('../../code/trial.js')).TryCode),
  'widget:web_ribbon': Ribbon,
});
