// The menus in the form that a web client takes.
import { type Environment, jsonResponse, type Route, type Values } from 'inlay';
import { type MenuItem, visibleMenus } from './menu-tree.js';

/** An address for the image, if the icon is one. An icon can also be `class,colour,background`. */
function iconAddress({ web_icon: icon, web_icon_data: data, web_icon_data_mimetype: type }: MenuItem): string | false {
  if (data) return `data:${type};base64,${data}`;
  const [, module, path] = /^(\w+),\s*\/?(static\/[^,]+)$/.exec(icon || '') ?? [];
  return module ? `/${module}/${path}` : false;
}

function webMenu(env: Environment, item: MenuItem, all: readonly MenuItem[]): Values {
  // An app without an action of its own opens its first menu that has one.
  const opened = item.parent_id ? item : all.find((other) => other.app_id === item.id && other.action);
  const [model, id] = opened?.action ? opened.action.split(',') : [];
  return {
    id: item.id,
    name: item.name,
    children: item.children,
    appID: item.app_id,
    xmlid: item.xmlid,
    actionID: Number(id) || false,
    actionModel: model ?? false,
    actionPath: model ? env.sudo().model(model).browse(Number(id)).get('path') : false,
    webIcon: item.web_icon,
    webIconData: iconAddress(item),
    webIconDataMimetype: item.web_icon_data_mimetype,
  };
}

function webMenus(env: Environment): Values {
  const items = visibleMenus(env);
  const children = items.filter((item) => !item.parent_id).map(({ id }) => id);
  const nothing = { appID: false, xmlid: '', actionID: false, actionModel: false, actionPath: false };
  const root = { id: 'root', name: 'root', children, ...nothing, webIcon: null, webIconData: null };
  return { ...Object.fromEntries(items.map((item) => [item.id, webMenu(env, item, items)])), root };
}

export const menuRoutes: Route[] = [
  {
    path: ['/web/webclient/load_menus', '/web/webclient/load_menus/:unique'],
    handle: ({ env, query }) =>
      jsonResponse(webMenus(env.withContext({ lang: query.get('lang') || env.user.get('lang') }))),
  },
];
