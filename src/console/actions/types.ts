import type { ComponentType } from 'preact';
import type { Context, Domain, Values } from '../core/types.js';
import type { ViewRequest } from '../views/load.js';
import type { HostDialog } from '../views/types.js';

/** An action that is ready to run: its context and its domain are evaluated. */
export interface Action extends Values {
  type: string;
  context: Context;
  id?: number;
  xml_id?: string | false;
  path?: string | false;
  name?: string | false;
  target?: string;
  res_model?: string;
  res_id?: number | false;
  views?: ViewRequest[];
  domain?: Domain;
  tag?: string;
  params?: Values;
  /** How to load it again, if it is a stored action as it stands. */
  origin?: { id: number; context: Context };
}

/** An id, an external id, a path, or what a method or a script returned. */
export type ActionRequest = number | string | Values;

export interface ActionOptions {
  /** Added to the action's own, which can refer to it: `active_id` and the like. */
  context?: Context;
  /** Runs when the action is over and the page that started it is still there. */
  onClose?(saved?: number): unknown;
  /** The dialog that it was started from. */
  dialog?: HostDialog;
  /** Starts the breadcrumbs again, under this menu. */
  menuId?: number;
}

export type ActionKind = (action: Action, options: ActionOptions) => unknown;

/** Either something to do, or a page. A page is drawn below the breadcrumbs, or in a dialog for `target: 'new'`. */
export type ClientAction =
  { run(action: Action, options: ActionOptions): unknown } | { title: string; page: ComponentType<{ action: Action }> };
