// Screens as an address and back, in Odoo's notation: /odoo/ACTION/RECORD/ACTION?view_type=TYPE.
import { activeContext, loadAction } from '../actions/run.js';
import type { Action } from '../actions/types.js';
import { type Screen, screenOf, Visit } from '../actions/visit.js';
import type { Context } from '../core/types.js';

function nameOf({ origin, path, xml_id: xmlId, res_model: model, tag }: Action): string {
  if (origin) return path || `action-${xmlId || origin.id}`;
  return model ? `${model.includes('.') ? '' : 'm-'}${model}` : (tag ?? '');
}

export function addressOf(screens: readonly Screen[]): string {
  const parts = screens.flatMap(({ visit, viewType, resId }, index) => [
    ...(visit === screens[index - 1]?.visit ? [] : [nameOf(visit.action)]),
    ...(viewType === 'form' ? [resId || 'new'] : []),
  ]);
  const top = screens.at(-1);
  const isOther = top?.viewType && top.viewType !== 'form' && top.viewType !== top.visit.types[0];
  return `${['/odoo', ...parts.map(encodeURIComponent)].join('/')}${isOther ? `?view_type=${top.viewType}` : ''}`;
}

function actionNamed(name: string, context: Context): Promise<Action> {
  if (name.startsWith('action-')) return loadAction(name.slice('action-'.length), context);
  if (!/^m-|\./.test(name)) return loadAction(name, context);
  const model = name.replace(/^m-/, '');
  return loadAction(
    {
      type: 'ir.actions.act_window',
      name: model,
      res_model: model,
      views: [
        [false, 'list'],
        [false, 'form'],
      ],
    },
    context,
  );
}

/** Older links name everything after a `#`. */
function segmentsOf({ pathname, hash }: Location): string[] {
  const { action, model, id } = Object.fromEntries(new URLSearchParams(hash.slice(1)));
  if (action || model) return [action ? `action-${action}` : `m-${model}`, ...(id ? [id] : [])];
  return pathname.split('/').slice(2).filter(Boolean).map(decodeURIComponent);
}

/** `last` is an action at the end that has no screen of its own, and must be run. */
export async function readAddress(address: Location): Promise<{ screens: Screen[]; last?: Action }> {
  const screens: Screen[] = [];
  for (const segment of segmentsOf(address)) {
    const top = screens.at(-1);
    if (top && /^(\d+|new)$/.test(segment)) {
      const { visit } = top;
      if (!visit.types.includes('form')) visit.types.push('form');
      if (top.viewType === 'form' || !visit.action.origin) screens.pop();
      screens.push(screenOf(visit, { viewType: 'form', resId: Number(segment) || false, title: `#${segment}` }));
      continue;
    }
    const action = await actionNamed(
      segment,
      top?.resId ? activeContext(top.visit.action.res_model ?? '', [top.resId]) : {},
    );
    if (action.type !== 'ir.actions.act_window' || action.target === 'new') return { screens, last: action };
    screens.push(screenOf(new Visit(action)));
  }
  const [top, wanted] = [screens.at(-1), new URLSearchParams(address.search).get('view_type') ?? ''];
  if (top?.visit.types.includes(wanted) && top.viewType !== 'form') top.viewType = wanted;
  return { screens };
}
