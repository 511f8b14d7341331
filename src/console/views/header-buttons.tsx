import type { VNode } from 'preact';
import { confirmButton, runButton } from '../actions/buttons.js';
import { type Arch, elements } from '../core/arch.js';
import { contextScope, holds } from '../core/python.js';
import { ViewButton } from './markup.js';
import type { MenuTarget } from './types.js';

/** The buttons in the `<header>` of a list or a kanban: those that always show, or those that need a selection. */
export function HeaderButtons({ target, always }: { target: MenuTarget; always: boolean }): VNode {
  const { view, ids, context, domain, reload } = target;
  const scope = contextScope(context);
  const buttons = elements(elements(view.arch, 'header')[0], 'button').filter(
    ({ attrs }) => (attrs.display === 'always') === always && !holds(attrs.invisible, scope),
  );
  const press = async (button: Arch): Promise<void> => {
    if (await confirmButton(button))
      await runButton(
        button,
        { model: view.model, ids, context: { ...context, active_domain: domain }, scope },
        { onClose: reload },
      );
  };
  return (
    <>
      {buttons.map((button, index) => (
        <ViewButton key={index} arch={button} onPress={() => press(button)} />
      ))}
    </>
  );
}
