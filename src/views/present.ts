// A view as one user's client gets it.
import type { Document } from '@xmldom/xmldom';
import { mayUseField } from '../orm/access/model-checks.js';
import { hasRight } from '../orm/access/rights.js';
import type { Environment } from '../orm/environment.js';
import type { Field } from '../orm/fields/field.js';
import { textEntry } from './checks/expression.js';
import { listOf } from './checks/names.js';
import { archFor, chooseViewId, type ViewRequest } from './choose.js';
import { admits } from './groups.js';
import { inspect } from './inspect.js';
import { comodelOf, fieldOf, type Scope } from './scope.js';
import { VIEW_TYPES } from './types/index.js';
import { isViewRoot, walk } from './walk.js';
import { attribute, children, copyNode, type Element, serialize } from './xml.js';

export interface PresentedView {
  id: number | false;
  arch: string;
  /** For each model, the fields that the client needs to know. */
  models: Record<string, string[]>;
}

/** The elements that show a field, for each view in an arch. */
type Shown = Map<Scope, Map<Element, Field>>;

const SWITCHES = [
  ['create', 'create'],
  ['edit', 'write'],
  ['delete', 'unlink'],
] as const;

const ALWAYS = /^(1|True)$/;
const LINES_WIDGET = /^(|one2many|many2many)$/;

function isOffered(env: Environment, element: Element, scope: Scope): boolean {
  const labelled = element.tagName === 'label' ? attribute(element, 'for') : undefined;
  const field = labelled ? scope.model.fields.get(labelled) : fieldOf(element, scope);
  if (field ? !mayUseField(env, field) : element.tagName === 'field') return false;
  return admits(attribute(element, 'groups') ?? '', (xmlid) => env.hasGroup(xmlid));
}

/** A list of lines in a form gets the views that it does not bring along. */
function embedViews(env: Environment, element: Element, scope: Scope): void {
  const field = fieldOf(element, scope);
  const model = field?.many && scope.type === 'form' && !scope.parent ? comodelOf(field) : undefined;
  if (!model || !LINES_WIDGET.test(attribute(element, 'widget') ?? '')) return;
  if (ALWAYS.test(attribute(element, 'invisible') ?? '')) return;
  const modes = listOf(attribute(element, 'mode') || 'list');
  const [type = 'list'] = modes;
  if (!VIEW_TYPES.has(type) || children(element).some((child) => modes.includes(child.tagName))) return;
  if (!element.hasAttribute('mode') && children(element).some((child) => child.tagName === 'kanban')) return;
  const reference = textEntry(attribute(element, 'context'), `${type}_view_ref`);
  const arch = archFor(env, model, type, chooseViewId(env, { model, type, reference }));
  element.appendChild(copyNode(arch, element.ownerDocument as Document));
}

/** Tells the client not to offer what the user may not do. */
function markRights(env: Environment, element: Element, scope: Scope): void {
  const comodel = element.tagName === 'field' ? comodelOf(fieldOf(element, scope)) : undefined;
  if (comodel && VIEW_TYPES.get(scope.type)?.hiddenBy) {
    for (const operation of ['create', 'write'] as const) {
      const name = `can_${operation}`;
      if (!element.hasAttribute(name)) element.setAttribute(name, hasRight(env, comodel, operation) ? 'True' : 'False');
    }
  }
  if (element !== scope.root || !isViewRoot(element) || scope.type === 'search') return;
  const groupBy = attribute(element, 'default_group_by') ?? '';
  const columns = scope.type === 'kanban' ? comodelOf(scope.model.fields.get(groupBy)) : undefined;
  for (const [name, operation] of SWITCHES) {
    if (!hasRight(env, scope.model, operation)) element.setAttribute(name, 'False');
    if (columns && !hasRight(env, columns, operation)) element.setAttribute(`group_${name}`, 'False');
  }
}

/** Takes out what is not for this user, and gives the fields that are left. */
function tailor(env: Environment, top: Scope): Shown {
  const shown: Shown = new Map();
  walk(top, (element, scope) => {
    if (element !== top.root && !isOffered(env, element, scope)) {
      element.parentNode?.removeChild(element);
      return false;
    }
    const field = fieldOf(element, scope);
    const fields = shown.get(scope) ?? new Map<Element, Field>();
    shown.set(scope, field ? fields.set(element, field) : fields);
    element.removeAttribute('groups');
    embedViews(env, element, scope);
    markRights(env, element, scope);
    return true;
  });
  return shown;
}

/** Adds, hidden, the fields that expressions read and the view does not show. */
function addUsed(env: Environment, scope: Scope, fields: Map<Element, Field>, used: Iterable<string>): void {
  const hiddenBy = VIEW_TYPES.get(scope.type)?.hiddenBy;
  const present = new Set(fields.values());
  for (const name of used) {
    const field = scope.model.fields.get(name);
    if (!hiddenBy || !field || name === 'id' || present.has(field) || !mayUseField(env, field)) continue;
    const element = (scope.root.ownerDocument as Document).createElement('field');
    element.setAttribute('name', name);
    element.setAttribute(hiddenBy, 'True');
    element.setAttribute('readonly', 'True');
    scope.root.appendChild(element);
    fields.set(element, field);
  }
}

/** `on_change` marks the fields whose change can alter another value on the screen. */
function markOnchanges(env: Environment, scope: Scope, fields: Map<Element, Field>): void {
  const watched = new Set(env.records(scope.model, []).call('_onchange_fields') as string[]);
  for (const [element, field] of fields) {
    const feeds = env.registry.dependencies.triggers(field).some(({ target }) => target.name !== 'display_name');
    if (element.hasAttribute('on_change')) continue;
    if (feeds || watched.has(field.name) || field.many) element.setAttribute('on_change', '1');
  }
}

function describedNames({ model, type }: Scope, fields: Iterable<Field>): string[] {
  if (VIEW_TYPES.get(type)?.allFields) return [...model.fields.keys()];
  const standard = ['id', 'display_name', 'write_date', model.activeField?.name ?? ''];
  return [...standard.filter((name) => model.fields.has(name)), ...[...fields].map(({ name }) => name)];
}

function present(env: Environment, { model, type }: ViewRequest, id: number | undefined): PresentedView {
  const root = archFor(env, model, type, id);
  const top: Scope = { root, model, type: root.tagName };
  const models: Record<string, string[]> = {};
  const shown: Shown = isViewRoot(root) && !VIEW_TYPES.get(top.type)?.template ? tailor(env, top) : new Map();
  const { uses } = inspect(env, top);
  for (const [scope, fields] of shown) {
    addUsed(env, scope, fields, uses.get(scope.root) ?? []);
    if (VIEW_TYPES.get(scope.type)?.hiddenBy) markOnchanges(env, scope, fields);
    const { name } = scope.model;
    models[name] = [...new Set([...(models[name] ?? []), ...describedNames(scope, fields.values())])];
    // A line tells the server of its unsaved owner through this field, whether or not it shows it.
    for (const { relation = '', relationField } of [...fields.values()].map(({ spec }) => spec)) {
      if (relationField) models[relation] = [...new Set([...(models[relation] ?? []), relationField])];
    }
  }
  return { id: id ?? false, arch: serialize(root), models };
}

export function presentView(env: Environment, request: ViewRequest): PresentedView {
  const id = chooseViewId(env, { reference: env.context[`${request.type}_view_ref`], ...request });
  const key = `view ${id ?? request.type} of ${request.model} for ${env.uid} ${env.su} ${env.lang}`;
  return env.memo(key, () => present(env, request, id));
}
