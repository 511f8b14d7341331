// The menus that one user sees.
import { type Environment, isRecords, type Recordset, type Values } from 'inlay';
import { externalIdsOf } from '#internal';
import { isForUser, mayOpen } from '../actions/action-bindings.js';

export type MenuItem = {
  id: number;
  name: string;
  sequence: number;
  parent_id: [id: number, name: string] | false;
  children: number[];
  app_id: number;
  xmlid: string;
  /** As `model,id`. */
  action: string | false;
  web_icon: string | false;
  web_icon_data: string | false;
  web_icon_data_mimetype: string | false;
};

/** By how the base64 of a file of that type starts. */
const IMAGE_TYPES: [start: string, type: string][] = [
  ['/9j/', 'image/jpeg'],
  ['R0lG', 'image/gif'],
  ['UklG', 'image/webp'],
  ['P', 'image/svg+xml'],
  ['', 'image/png'],
];

function actionOf(item: Recordset): Recordset | undefined {
  const action = item.get('action');
  return isRecords(action) && action.exists().length ? action : undefined;
}

/** The item and what is visible below it. One that leads nowhere is left out. */
function visibleBranch(env: Environment, item: Recordset, below: Map<number, Recordset[]>, appId: number): MenuItem[] {
  if (!isForUser(env, item)) return [];
  const branches = (below.get(item.id) ?? []).map((child) => visibleBranch(env, child, below, appId));
  const children = branches.flatMap(([child]) => child?.id ?? []);
  const named = actionOf(item);
  const action = named && mayOpen(env, named) ? named : undefined;
  if (!action && !children.length) return [];
  const parent = item.related('parent_id');
  const image = parent.length ? '' : item.text('web_icon_data');
  const own: MenuItem = {
    id: item.id,
    name: item.text('name'),
    sequence: item.number('sequence'),
    parent_id: parent.length ? [parent.id, parent.text('complete_name')] : false,
    children,
    app_id: appId,
    xmlid: '',
    action: action ? `${action.model},${action.id}` : false,
    web_icon: item.text('web_icon') || false,
    web_icon_data: image || false,
    web_icon_data_mimetype: (image && IMAGE_TYPES.find(([start]) => image.startsWith(start))?.[1]) || false,
  };
  return [own, ...branches.flat()];
}

/** Each app, followed by its menus. */
export function visibleMenus(env: Environment): readonly MenuItem[] {
  env.model('ir.ui.menu').checkAccess('read');
  return env.memo(`menus for ${env.uid} ${env.su} ${env.lang}`, () => {
    const all = env
      .sudo()
      .withContext({ bin_size: false })
      .model('ir.ui.menu')
      .search([['active', '=', true]]);
    const below = Map.groupBy(all, (item) => item.related('parent_id').id);
    const xmlids = externalIdsOf(all);
    const items = (below.get(0) ?? []).flatMap((app) => visibleBranch(env, app, below, app.id));
    return items.map((item) => ({ ...item, xmlid: xmlids.get(item.id) ?? '' }));
  });
}

export function loadMenus({ env }: Recordset): Values {
  const items = visibleMenus(env);
  const apps = items.filter((item) => !item.parent_id).map(({ id }) => id);
  const root = { id: false, name: 'root', parent_id: [-1, ''], children: apps };
  return { ...Object.fromEntries(items.map((item) => [item.id, item])), root };
}
