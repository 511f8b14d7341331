import {
  defineModel,
  type Environment,
  fields,
  type HttpResponse,
  htmlResponse,
  type Recordset,
  type Route,
  redirect,
  ValidationError,
  type WebRequest,
} from 'inlay';
import { errorPage } from './errors.js';
import { localAddress } from './response.js';
import { Visit } from './visit.js';
import { currentWebsite } from './website.js';

const VISIBILITIES = [
  ['connected', 'Signed In'],
  ['restricted_group', 'Restricted Group'],
] as const;

function isLive(page: Recordset): boolean {
  return page.flag('is_published') && page.text('date_publish') <= page.env.transaction.now;
}

/** Designers also see what is not published yet. */
export function mayVisit(env: Environment, page: Recordset): boolean {
  if (env.hasGroup('website.group_website_designer')) return true;
  if (!page.related('groups_id').call('_admit')) return false;
  return isLive(page) && !(page.text('visibility') && env.hasGroup('base.group_public'));
}

function pageAt(env: Environment, path: string): Recordset {
  const pages = env.sudo().model('website.page');
  const byAddress = env.memo('website pages', () => new Map(pages.search().map((one) => [one.text('url'), one.id])));
  return pages.browse(byAddress.get(path) ?? byAddress.get(path.replace(/(?<=.)\/$/, '')));
}

function servePage(request: WebRequest): HttpResponse | undefined {
  const { env, path } = request;
  const home = path === '/' && currentWebsite(env).text('homepage_url');
  if (home && localAddress(home) !== '/') return redirect(localAddress(home), 302);
  const page = pageAt(env, path);
  if (!page.length) return undefined;
  if (mayVisit(env, page)) {
    const visit = new Visit(request);
    return visit.answer(() => htmlResponse(visit.render(page.related('view_id'), { main_object: page })));
  }
  const mustLogIn = isLive(page) && env.hasGroup('base.group_public');
  return mustLogIn ? redirect(`/web/login?redirect=${encodeURIComponent(request.url)}`) : undefined;
}

function checkAddress(page: Recordset): void {
  const url = page.text('url');
  if (/^\/(?!(web|odoo|report|actions|json|xmlrpc)(\/|$))[^\s?#]*$/.test(url)) return;
  throw new ValidationError(`"${url}" cannot be the address of a page.`, {
    field: 'url',
    hint: 'Start it with /, and keep out of /web, /odoo, /report, /actions, /json and /xmlrpc.',
  });
}

export const pageView = defineModel({
  name: 'ir.ui.view',
  fields: {
    website_id: fields.many2one('website', { onDelete: 'cascade' }),
    visibility: fields.selection(VISIBILITIES, { help: 'Left empty, the page is for everybody.' }),
    website_meta_title: fields.char({ string: 'Title for Search Engines', translate: true }),
    website_meta_description: fields.text({ string: 'Description for Search Engines', translate: true }),
  },
});

export const page = defineModel({
  name: 'website.page',
  description: 'Page',
  order: 'url, id',
  cached: true,
  delegates: { 'ir.ui.view': 'view_id' },
  fields: {
    view_id: fields.many2one('ir.ui.view', { string: 'View', required: true, onDelete: 'cascade' }),
    url: fields.char({ string: 'Page URL', required: true }),
    is_published: fields.boolean({ string: 'Published', copy: false }),
    website_published: fields.boolean({ string: 'Visible on the Website', related: 'is_published', readonly: false }),
    date_publish: fields.datetime({ string: 'Publishing Date', help: 'Visitors see the page from then on.' }),
    website_indexed: fields.boolean({ string: 'Indexed', default: true, help: 'Search engines may list the page.' }),
    header_visible: fields.boolean({ default: true }),
    footer_visible: fields.boolean({ default: true }),
    menu_ids: fields.one2many('website.menu', 'page_id', { string: 'Menus' }),
  },
  constraints: [
    {
      fields: ['url'],
      check: (pages) => {
        for (const one of pages) checkAddress(one);
      },
    },
  ],
});

export const pageRoute: Route = { path: ['/', '/:path{.+}'], auth: 'public', handle: servePage, fail: errorPage };
