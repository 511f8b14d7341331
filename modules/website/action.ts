// Server actions that answer requests.
import {
  defineModel,
  type Environment,
  fields,
  type HttpResponse,
  type Recordset,
  type Route,
  redirect,
  ValidationError,
  type Value,
  type Values,
  type WebRequest,
} from 'inlay';
import { Library, scriptOf } from '#internal';
import { errorPage } from './errors.js';
import { ScriptResponse } from './response.js';
import { Visit } from './visit.js';

type Next = (self: Recordset, args: Values) => Value;

function pathOf(action: Recordset): string {
  return action.text('website_path').replace(/^\/+|\/+$/g, '');
}

/** By path. Of two actions with one path, the earlier has it. */
function publishedIds(actions: Recordset): Map<string, number> {
  return actions.env.memo('website actions', () => {
    const published = actions.search([
      ['website_published', '=', true],
      ['website_path', '!=', false],
    ]);
    return new Map(published.map((action) => [pathOf(action), action.id] as const).toReversed());
  });
}

/** The action whose path is the longest start of the address; else the one that its first part names by id. */
function findAction(env: Environment, address: string): Recordset | undefined {
  const actions = env.sudo().model('ir.actions.server');
  const parts = address.split('/', 50);
  const starts = parts.map((_, index) => parts.slice(0, index + 1).join('/'));
  const id = starts.map((start) => publishedIds(actions).get(start)).findLast(Boolean);
  const [name = ''] = parts;
  const named = /^\d{1,15}$/.test(name) ? actions.browse(Number(name)).exists() : actions.env.find(name);
  const action = id ? actions.browse(id) : named;
  return action?.model === actions.model && action.flag('website_published') ? action : undefined;
}

function serveAction(request: WebRequest): HttpResponse {
  const action = findAction(request.env, request.params.path ?? '');
  if (!action) return redirect('/');
  const visit = new Visit(request);
  return visit.answer(() => {
    const result = action.withEnv(visit.env).call('run');
    return result instanceof ScriptResponse ? result.toHttp() : redirect('/');
  });
}

function runCode(action: Recordset, args: Values, next: Next): Value | undefined {
  const script = scriptOf(action, 'code', 'exec');
  if (!Visit.of(action.env) || !action.sudo().flag('website_published') || !script.code.trim())
    return next(action, args);
  const left = action.env.transaction.scripts.run(script, action.call('_scope', args) as Values, [
    'action',
    'response',
  ]);
  return left.response ?? left.action;
}

function addressOf(action: Recordset): string | false {
  return action.flag('website_published') && `/actions/${pathOf(action) || action.text('xml_id') || action.id}`;
}

function checkPath(action: Recordset): void {
  const path = pathOf(action);
  if (!/[?#]|^\.\.?(\/|$)/.test(path)) return;
  throw new ValidationError(`"${path}" cannot be the path of an action.`, {
    field: 'website_path',
    hint: 'Write what comes after /actions/, with no query.',
  });
}

export const publishedAction = defineModel({
  name: 'ir.actions.server',
  fields: {
    website_published: fields.boolean({ string: 'Available on the Website', copy: false }),
    website_path: fields.char({ help: 'The action answers at /actions/ followed by this.' }),
    website_url: fields.char({
      string: 'Website URL',
      depends: ['website_published', 'website_path'],
      compute: (actions) => {
        for (const action of actions) action.set('website_url', addressOf(action));
      },
    }),
  },
  constraints: [
    {
      fields: ['website_path'],
      check: (actions) => {
        for (const action of actions) checkPath(action);
      },
    },
  ],
  methods: {
    _run_code: runCode,
    _scope: (action, args, next) => ({
      ...(next(action, args) as Values),
      request: Visit.of(action.env)?.request ?? null,
      json: new Library('json'),
    }),
    _names: (action, args, next) => [...(next(action, args) as string[]), 'request', 'json'],
  },
});

export const actionRoute: Route = {
  path: ['/actions/:path{.+}', '/website/action/:path{.+}'],
  methods: ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'],
  auth: 'public',
  handle: serveAction,
  fail: errorPage,
};
