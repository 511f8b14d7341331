import { doAction } from '../actions/run.js';
import { stack } from '../actions/stack.js';
import { request } from '../core/rpc.js';
import { Store } from '../core/store.js';
import { forgetViews } from '../views/load.js';

export interface Menu {
  id: number;
  name: string;
  xmlid: string;
  children: number[];
  appID: number;
  actionID: number | false;
  actionPath: string | false;
  webIcon: string | false;
  webIconData: string | false;
}

/** By id; the apps are the children of `root`. */
export const menus = new Store<Record<string, Menu>>({});

/** Call it again after modules have changed. It also forgets the views. */
export async function loadMenus(): Promise<void> {
  const response = await request('/web/webclient/load_menus', { method: 'GET' });
  forgetViews();
  menus.set(await response.json());
}

export function childrenOf(menu: Menu | undefined): Menu[] {
  return menu?.children.flatMap((id) => menus.value[id] ?? []) ?? [];
}

/** The menu that was chosen, or else one that leads to the first screen. */
export function currentMenu(): Menu | undefined {
  const [first] = stack.screens;
  if (!first) return undefined;
  const chosen = menus.value[stack.menuId ?? ''];
  if (chosen && !chosen.children.length) return chosen;
  const actionId = chosen?.actionID ?? first.visit.action.id;
  const leads = (menu: Menu): boolean => menu.actionID === actionId && (!chosen || menu.appID === chosen.appID);
  const leading = actionId ? Object.values(menus.value).filter(leads) : [];
  return leading.find((menu) => !menu.children.length) ?? leading[0];
}

export function menuAddress({ actionID, actionPath }: Menu): string {
  return `/odoo/${actionPath || `action-${actionID}`}`;
}

/** A menu opens with the views as they are now, so that a changed module shows without a reload. */
export async function openMenu(menu: Menu): Promise<void> {
  forgetViews();
  if (menu.actionID) await doAction(menu.actionID, { menuId: menu.id });
}
