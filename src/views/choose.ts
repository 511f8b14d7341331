// Which view a request is for.
import { groupIdsOf } from '../orm/access/groups.js';
import type { Environment } from '../orm/environment.js';
import type { Model } from '../orm/model.js';

/** The view that a context names with a key such as `form_view_ref`. Its own model must be the one that is asked for. */
export function referredViewId(env: Environment, model: Model, xmlid: unknown): number | undefined {
  const view = typeof xmlid === 'string' ? env.sudo().find(xmlid) : undefined;
  return view?.model.name === 'ir.ui.view' && view.text('model') === model.name ? view.id : undefined;
}

/** The primary view of lowest priority that is open to the user's groups. */
export function defaultViewId(env: Environment, model: Model, type: string): number | undefined {
  const candidates = env.memo(`views of ${model} ${type}`, () => {
    const views = env.sudo().model('ir.ui.view');
    const found = views.search([
      ['model', '=', model.name],
      ['type', '=', type],
      ['mode', '=', 'primary'],
      ['active', '=', true],
    ]);
    return found.map((view) => ({ id: view.id, groupIds: view.related('groups_id').ids }));
  });
  return candidates.find(({ groupIds }) => !groupIds.length || groupIds.some((id) => groupIdsOf(env).has(id)))?.id;
}
