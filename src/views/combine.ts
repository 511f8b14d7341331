// A view together with its parents and its extensions.
import { groupIdsOf } from '../orm/access/groups.js';
import type { Environment } from '../orm/environment.js';
import { MissingError } from '../orm/errors.js';
import type { Recordset } from '../orm/recordset.js';
import { parseArch } from './arch.js';
import { extendInPlace } from './inheritance.js';
import { markSource } from './source.js';
import { copyTree, type Element, type XmlError } from './xml.js';

/** A view's place in the tree of inheritance. */
export interface ViewLink {
  id: number;
  parent: ViewLink | undefined;
  /** In the order in which they apply. */
  children: ViewLink[];
  primary: boolean;
  /** An extension applies only if it is active, and of its parent's model. */
  applies: boolean;
  groupIds: readonly number[];
}

export interface CombinedArch {
  /** It is shared, so change only a copy. `sourceOf` tells where each node was written. */
  root: Element;
  /** The specs that could not be applied, and were left out. */
  faults: XmlError[];
}

/** Tells whether an extension that is reserved to these groups applies. */
export type Audience = (groupIds: readonly number[]) => boolean;

export function viewRecord(env: Environment, id: number): Recordset {
  return env.sudo().model('ir.ui.view').browse(id);
}

/** A template's model means nothing. */
export function isOfOtherModel(view: Recordset): boolean {
  return view.text('type') !== 'qweb' && view.text('model') !== view.related('inherit_id').text('model');
}

function linkFamily(root: Recordset): Map<number, ViewLink> {
  const links = new Map<number, ViewLink>();
  for (let level = root; level.length; ) {
    for (const view of level) {
      const parent = links.get(view.related('inherit_id').id);
      const primary = !parent || view.text('mode') === 'primary';
      const groupIds = view.related('groups_id').ids;
      const applies = !primary && view.flag('active') && !isOfOtherModel(view);
      const link = { id: view.id, parent, children: [], primary, applies, groupIds };
      parent?.children.push(link);
      links.set(view.id, link);
    }
    level = root.search([['inherit_id', 'in', level.ids]], { order: 'priority, id' });
  }
  return links;
}

/** The view's link, from which its whole family can be reached. */
export function linkOf(view: Recordset): ViewLink {
  let root = viewRecord(view.env, view.id).withContext({ active_test: false });
  while (root.related('inherit_id').length) root = root.related('inherit_id');
  const link = view.env.memo(`view family ${root.id}`, () => linkFamily(root)).get(view.id);
  if (!link) throw new MissingError(`There is no view with the id ${view.id}.`);
  return link;
}

/** The nearest primary view: this one, or the one that it extends. */
function primaryOf(link: ViewLink): ViewLink {
  return link.primary || !link.parent ? link : primaryOf(link.parent);
}

/** The view and its extensions, each followed by its own. */
function withExtensions(link: ViewLink, audience: Audience): ViewLink[] {
  const chosen = link.children.filter(({ applies, groupIds }) => applies && (!groupIds.length || audience(groupIds)));
  return [link, ...chosen.flatMap((child) => withExtensions(child, audience))];
}

/** For each primary view from the root down to this one, the ids of the views that make it, in order. */
export function layersOf(link: ViewLink, audience: Audience): number[][] {
  const primary = primaryOf(link);
  const own = withExtensions(primary, audience).map(({ id }) => id);
  return [...(primary.parent ? layersOf(primary.parent, audience) : []), own];
}

function ownTree(env: Environment, id: number): Element {
  return markSource(parseArch(viewRecord(env, id).text('arch') || '<data/>'), id);
}

export function combineLayers(env: Environment, layers: readonly number[][]): CombinedArch {
  return env.memo(`view arch ${layers.join(';')}`, () => {
    const ids = [...(layers.at(-1) ?? [])];
    const inherited = layers.length > 1 ? combineLayers(env, layers.slice(0, -1)) : undefined;
    const faults = [...(inherited?.faults ?? [])];
    let root = inherited ? copyTree(inherited.root) : ownTree(env, ids.shift() ?? 0);
    for (const id of ids) root = extendInPlace(root, ownTree(env, id), (fault) => faults.push(fault));
    return { root, faults };
  });
}

/** The arch as the acting user has it, with the extensions of their groups. It is the same object until a view changes. */
export function combinedArch(view: Recordset): CombinedArch {
  const { env } = view;
  const isMember: Audience = (groupIds) => groupIds.some((id) => groupIdsOf(env).has(id));
  return env.memo(`view ${view.id} for ${env.uid}`, () => combineLayers(env, layersOf(linkOf(view), isMember)));
}
