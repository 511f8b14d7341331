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
  const leading = Object.values(menus.value).filter(
    ({ actionID }) => actionID && actionID === (chosen?.actionID ?? first.visit.action.id),
  );
  return (
    leading.find(
      (menu) =>
        !menu.children.length && (!chosen?.children.length ? menu === (chosen ?? menu) : menu.appID === chosen.appID),
    ) ??
    chosen ??
    leading[0]
  );
}

export function menuAddress({ actionID, actionPath }: Menu): string {
  return `/odoo/${actionPath || `action-${actionID}`}`;
}

export async function openMenu(menu: Menu): Promise<void> {
  if (menu.actionID) await doAction(menu.actionID, { menuId: menu.id });
}
