// Finds templates, and keeps their programs until a view changes.
import type { Environment } from '../../orm/environment.js';
import { suggestion, ValueError } from '../../orm/errors.js';
import { externalIdsOf } from '../../orm/external-ids.js';
import type { Recordset } from '../../orm/recordset.js';
import { originOfText } from '../../orm/scripts/stored.js';
import { brief, isRecords, str, type Value } from '../../orm/values.js';
import { combinedArch, viewRecord } from '../combine.js';
import { sourceOf } from '../source.js';
import { translateArch } from '../translate.js';
import { attribute, children, copyTree, type Element, lineOf } from '../xml.js';
import { compileTemplate } from './compile.js';
import { parseHtml } from './html-source.js';
import type { Fault, Place } from './program.js';

export interface Template {
  /** As an error names it. */
  label: string;
  /** Only Settings users write views, and any user may have written a text. */
  isView: boolean;
  code: string;
  places: readonly Place[];
  faults: readonly Fault[];
  /** The file and the line of a place, or its line alone. */
  locate(env: Environment, place: Place): string;
}

/** Where a template that is no view was written. */
export interface TextOrigin {
  /** Such as `the mail template "Welcome"`. */
  label: string;
  path?: string;
  line?: number;
}

type Compiled = Pick<Template, 'code' | 'places' | 'faults'>;

const KEPT_TEXTS = 500;
const compiledTexts = new Map<string, Compiled>();
const compiledTrees = new WeakMap<Element, Map<string, Compiled>>();

function compiled(root: Element): Compiled {
  const { code, places, faults } = compileTemplate(root);
  return { code, places, faults };
}

function nameOf(view: Recordset): string {
  return view.text('key') || externalIdsOf(view).get(view.id) || `"${view.text('name')}"`;
}

function locateInView(env: Environment, viewId: number, { node }: Place): string {
  const source = sourceOf(node);
  const view = viewRecord(env, source.viewId);
  const origin = originOfText(view, 'arch');
  if (origin) return `${origin.path}:${origin.line + source.line - 1}`;
  return `line ${source.line}${source.viewId === viewId ? '' : ` of ${nameOf(view)}`}`;
}

/** The key comes first: in an export of Studio, the external id of that name may be another view's. */
function viewIdOf(env: Environment, name: string): number {
  const views = viewRecord(env, 0).withContext({ active_test: true });
  const byKey = env.memo(`view key ${name}`, () => views.search([['key', '=', name]], { limit: 1 }).id);
  // Odoo 8 to 10 kept the layouts in a module named `report`.
  const record = byKey ? views.browse(byKey) : (env.find(name) ?? env.find(name.replace(/^report\./, 'web.')));
  return record?.model === views.model ? record.id : 0;
}

function findView(env: Environment, given: Value): Recordset {
  const id = isRecords(given) && given.model.name === 'ir.ui.view' ? given.id : given;
  const view = viewRecord(env, typeof id === 'number' ? id : viewIdOf(env, str(id).trim())).exists();
  if (view.text('type') === 'qweb') return view;
  const keys = view.search([['type', '=', 'qweb']]).map((one) => one.text('key'));
  throw new ValueError(`There is no template ${brief(given)}.`, { hint: suggestion(str(given), keys) });
}

/** A view may wrap its templates in `<templates>`, each with its `t-name`. */
function entryOf(root: Element, name: string): Element {
  if (root.tagName !== 'templates') return root;
  const entries = children(root);
  return entries.find((entry) => attribute(entry, 't-name') === name) ?? entries[0] ?? root;
}

function translated(env: Environment, root: Element): Element {
  if (!env.translation) return root;
  const copy = copyTree(root);
  translateArch(env, copy);
  return copy;
}

/** `given` is an external id, a key, an id or the view itself. */
export function findTemplate(env: Environment, given: Value): Template {
  const view = findView(env, given);
  const { id } = view;
  const name = nameOf(view);
  const { root } = combinedArch(view.withEnv(env));
  const byLanguage = compiledTrees.get(root) ?? new Map<string, Compiled>();
  const program = byLanguage.get(env.lang) ?? compiled(translated(env, entryOf(root, name)));
  compiledTrees.set(root, byLanguage.set(env.lang, program));
  return {
    ...program,
    isView: true,
    label: `the template ${name}`,
    locate: (current, place) => locateInView(current, id, place),
  };
}

export function textTemplate(text: string, origin: TextOrigin): Template {
  const program = compiledTexts.get(text) ?? compiled(parseHtml(text));
  if (compiledTexts.size >= KEPT_TEXTS) compiledTexts.clear();
  compiledTexts.set(text, program);
  const { label, path, line = 1 } = origin;
  const locate: Template['locate'] = (_env, { node }) =>
    path ? `${path}:${line + lineOf(node) - 1}` : `line ${lineOf(node)}`;
  return { ...program, isView: false, label, locate };
}
