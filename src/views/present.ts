// A view as one user's client gets it.
import { mayUseField } from '../orm/access/model-checks.js';
import { hasRight } from '../orm/access/rights.js';
import type { Environment } from '../orm/environment.js';
import type { Model } from '../orm/model.js';
import { defaultViewId, referredViewId } from './choose.js';
import { combinedArch, viewRecord } from './combine.js';
import { defaultArch } from './defaults.js';
import { fieldOf, type Scope, walk } from './walk.js';
import { attribute, copyTree, type Element, parseXml, serialize } from './xml.js';

export interface PresentedView {
  id: number | false;
  arch: string;
  /** For each model, the fields that the client needs to know. */
  models: Record<string, string[]>;
}

function isOffered(env: Environment, element: Element, scope: Scope): boolean {
  const field = fieldOf(element, scope);
  if (element.tagName === 'field' && (!field || !mayUseField(env, field))) return false;
  const names = (attribute(element, 'groups') ?? '').split(',').map((name) => name.trim());
  const wanted = names.filter((name) => name && !name.startsWith('!'));
  if (names.some((name) => name.startsWith('!') && env.hasGroup(name.slice(1)))) return false;
  return !wanted.length || wanted.some((name) => env.hasGroup(name));
}

export function presentView(env: Environment, model: Model, type: string, viewId?: number): PresentedView {
  const id = viewId ?? referredViewId(env, model, env.context[`${type}_view_ref`]) ?? defaultViewId(env, model, type);
  const root = id ? copyTree(combinedArch(viewRecord(env, id)).root) : parseXml(defaultArch(model, type));
  const models: Record<string, string[]> = {};
  walk({ root, model, type: root.tagName }, (element, scope) => {
    if (element === scope.root) {
      models[scope.model.name] = [...scope.model.fields.keys()];
      for (const [name, operation] of [
        ['create', 'create'],
        ['edit', 'write'],
        ['delete', 'unlink'],
      ] as const) {
        if (!hasRight(env, scope.model, operation) && !element.hasAttribute(name)) element.setAttribute(name, 'False');
      }
    } else if (!isOffered(env, element, scope)) {
      element.parentNode?.removeChild(element);
      return false;
    }
    element.removeAttribute('groups');
    return true;
  });
  return { id: id ?? false, arch: serialize(root), models };
}
