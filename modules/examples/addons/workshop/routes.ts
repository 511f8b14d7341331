// Routes: a page for visitors, and a JSON-RPC call for users.
import { asInteger, escapeHtml, htmlResponse, type Route } from 'inlay';

export const routes: Route[] = [
  {
    path: '/workshop/tools',
    auth: 'public',
    handle: ({ env }) => {
      // Visitors may not read tools, so the route lifts access and chooses what to show.
      const tools = env.sudo().model('workshop.tool');
      const items = tools.search([['available', '=', true]]).map((tool) => `<li>${escapeHtml(tool.text('name'))}</li>`);
      return htmlResponse(`<!doctype html><title>Tools</title><h1>On the shelf</h1><ul>${items.join('')}</ul>`);
    },
  },
  {
    path: '/workshop/quote',
    call: ({ env }, params) => {
      const tool = env.model('workshop.tool').browse(asInteger(params.tool_id, 'tool_id'));
      return tool.call('quote', { days: params.days });
    },
  },
];
