// The tables that the console is extended through. They are filled from outside, so that what uses an entry never
// imports it: a list draws widgets, and a widget draws a list.
import type { ActionKind, ClientAction } from '../actions/types.js';
import type { FormElement } from '../views/form/types.js';
import type { MenuEntry, ViewType } from '../views/types.js';
import type { Widget } from '../widgets/types.js';

export class Registry<Entry> extends Map<string, Entry> {
  add(entries: Record<string, Entry>): void {
    for (const [name, entry] of Object.entries(entries)) this.set(name, entry);
  }
}

/** By the action's `type`. Filled in actions/index.ts. */
export const actionKinds = new Registry<ActionKind>();
/** By the action's `tag`. Filled in actions/index.ts. */
export const clientActions = new Registry<ClientAction>();
/** Filled in views/index.ts. */
export const viewTypes = new Registry<ViewType>();
/** The entries of the Actions menu that every model has. Filled in views/index.ts. */
export const menuEntries = new Registry<MenuEntry>();
/** By tag, or by `.class`. Filled in views/form/elements.tsx. */
export const formElements = new Registry<FormElement>();
/** By the name of a widget, or of the field type that it is the default for. Filled in widgets/index.ts. */
export const widgets = new Registry<Widget>();
