// Which view a request is for.
import { groupIdsOf } from '../orm/access/groups.js';
import type { Environment } from '../orm/environment.js';
import { MissingError, UserError } from '../orm/errors.js';
import type { Model } from '../orm/model.js';
import { combinedArch, viewRecord } from './combine.js';
import { sourceOf } from './source.js';
import { translateArch } from './translate.js';
import { VIEW_TYPES } from './types/index.js';
import { copyTree, type Element, parseXml } from './xml.js';

/** The view that a context names with a key such as `form_view_ref`. Its own model must be the one that is asked for. */
function referredViewId(env: Environment, model: Model, xmlid: unknown): number | undefined {
  const view = typeof xmlid === 'string' ? env.sudo().find(xmlid) : undefined;
  return view?.model.name === 'ir.ui.view' && view.text('model') === model.name ? view.id : undefined;
}

/** The primary view of lowest priority that is open to the user's groups. */
function defaultViewId(env: Environment, model: Model, type: string): number | undefined {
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

export interface ViewRequest {
  model: Model;
  type: string;
  id?: number;
  /** The external id that a context gives for this type. */
  reference?: unknown;
}

export function chooseViewId(env: Environment, { model, type, id, reference }: ViewRequest): number | undefined {
  if (!id) return referredViewId(env, model, reference) ?? defaultViewId(env, model, type);
  // The right to read one model must not open the views and templates of all the others.
  const owner = viewRecord(env, id).exists().text('model');
  if (owner === model.name || model.ancestors.has(owner) || model.delegates.has(owner)) return id;
  throw new MissingError(`The model ${model} has no view with the id ${id}.`);
}

function defaultArch(model: Model, type: string): string {
  const arch = VIEW_TYPES.get(type)?.defaultArch?.(model);
  if (arch) return arch;
  if (!VIEW_TYPES.has(type)) throw new UserError(`There is no type of view named "${type}".`);
  throw new UserError(`The model ${model} has no ${type} view, and none can be made from its fields.`);
}

/** A translated copy of the view's combined arch, or without an id the default arch. */
export function archFor(env: Environment, model: Model, type: string, id: number | undefined): Element {
  if (!id) return parseXml(defaultArch(model, type));
  const { root, faults } = combinedArch(viewRecord(env, id));
  for (const { message, line } of faults) {
    env.transaction.logger.log('warn', `A part of a view is left out. ${message}`, { ...sourceOf(line) });
  }
  const copy = copyTree(root);
  translateArch(env, copy);
  return copy;
}
