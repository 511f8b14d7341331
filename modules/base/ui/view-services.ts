// What QWeb views and maps ask of the server.
import { asDomain, asInteger, defineModel, type Recordset, type Route, renderTemplate, type Values } from 'inlay';
import { presentView } from '#internal';

function renderView(self: Recordset, args: Values): string {
  const { env, model } = self;
  const id = asInteger(args.view_id, 'The view id');
  const all = self.browse();
  all.checkAccess('read');
  // This refuses the views of other models, and with them every template that is not meant as a view.
  presentView(env, { model, type: 'qweb', id });
  const domain = asDomain(args.domain);
  return renderTemplate(env, id, { model: all, domain, context: { ...env.context }, records: all.search(domain) });
}

export const qwebViews = defineModel({
  name: 'base',
  methods: { qweb_render_view: { params: ['view_id', 'domain?'], model: true, run: renderView } },
});

export const mapTilesRoute: Route = {
  path: '/web/map/tiles',
  call: ({ env }) => ({ url: env.setting('MAP_TILES') ?? '', attribution: env.setting('MAP_ATTRIBUTION') ?? '' }),
};
