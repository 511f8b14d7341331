// Checks views when they are saved. A family of views is checked once, however many of them a module has.
import type { Environment } from '../orm/environment.js';
import { suggestion, throwAll, ValidationError } from '../orm/errors.js';
import type { Recordset } from '../orm/recordset.js';
import { originOfText, recordLabel } from '../orm/scripts/stored.js';
import type { Finding } from './checks/site.js';
import {
  type Audience,
  combineLayers,
  isOfOtherModel,
  layersOf,
  linkOf,
  type ViewLink,
  viewRecord,
} from './combine.js';
import { inspect } from './inspect.js';
import { type Source, sourceOf } from './source.js';
import { RETIRED_TYPES, VIEW_TYPES } from './types/index.js';
import { lineOf } from './xml.js';

/** A finding in the combined arch of the view `primaryId`. */
interface Fault extends Finding, Source {
  primaryId: number;
  /** The node comes from a parent of that view, which is sound in itself. */
  inherited: boolean;
}

/** The views that were saved together: by one module, or by one call. */
type Batch = Set<number>;

/** Extensions that are reserved to groups must work when they apply, and the others also when they do not. */
const AUDIENCES: Audience[] = [() => true, () => false];

const batches = new WeakMap<object, Batch>();

function findingsOf(view: Recordset, layers: number[][]): Finding[] {
  const { root, faults } = combineLayers(view.env, layers);
  const specs = faults.map(({ message, line }): Finding => ({ severity: 'error', message, at: line, code: 'inherit' }));
  const type = view.text('type');
  const model = view.env.registry.models.get(view.text('model'));
  if (!model || !VIEW_TYPES.has(type) || VIEW_TYPES.get(type)?.template) return specs;
  if (root.tagName === type) return [...specs, ...inspect(view.env, { root, model, type }).findings];
  const message = `A ${type} view must start with <${type}>, not with <${root.tagName}>.`;
  return [...specs, { severity: 'error', message, at: lineOf(root), code: 'view' }];
}

function primaryFaults(env: Environment, primary: ViewLink): Fault[] {
  const variants = new Map(AUDIENCES.map((audience) => layersOf(primary, audience)).map((one) => [one.join(), one]));
  return [...variants.values()].flatMap((layers) => {
    const own = new Set(layers.at(-1));
    return findingsOf(viewRecord(env, primary.id), layers).map((finding) => {
      const source = sourceOf(finding.at);
      return { ...finding, ...source, primaryId: primary.id, inherited: !own.has(source.viewId) };
    });
  });
}

function familyOf(link: ViewLink): ViewLink[] {
  return [link, ...link.children.flatMap(familyOf)];
}

function familyFaults(env: Environment, root: ViewLink): Fault[] {
  const faults = new Map<string, Fault>();
  for (const primary of familyOf(root).filter((link) => link.primary)) {
    for (const fault of primaryFaults(env, primary)) {
      const key = `${fault.at} ${fault.message}`;
      if (!faults.has(key)) faults.set(key, fault);
    }
  }
  return [...faults.values()];
}

/** The faults by the view of the batch that reports them. Those of other views go to its first view in the family. */
function faultsByReporter(view: Recordset, batch: Batch): Map<number | undefined, Fault[]> {
  let root = linkOf(view);
  while (root.parent) root = root.parent;
  const make = (): Map<number | undefined, Fault[]> => {
    const first = familyOf(root).find(({ id }) => batch.has(id))?.id;
    return Map.groupBy(familyFaults(view.env, root), ({ viewId, primaryId, inherited }) => {
      if (inherited && batch.has(primaryId)) return primaryId;
      return batch.has(viewId) ? viewId : first;
    });
  };
  return view.env.transaction.loading ? view.env.memo(`view faults ${root.id}`, make) : make();
}

/** Says where a fault is that the view has caused in another one. */
function elsewhere({ env }: Recordset, { viewId, line, message }: Fault): string {
  const other = viewRecord(env, viewId);
  const origin = originOfText(other, 'arch');
  const place = origin ? `${origin.path}:${origin.line + line - 1}` : `line ${line}`;
  return `In ${recordLabel(other)}, ${place}: ${message}`;
}

function checkModel(view: Recordset): void {
  const [type, model] = [view.text('type'), view.text('model')];
  if (RETIRED_TYPES.includes(type)) view.env.transaction.loading?.warn(`A ${type} view is no longer shown.`);
  if (type === 'qweb') return;
  if (!view.text('arch').trim()) throw new ValidationError('The view has no arch.', { field: 'arch', code: 'view' });
  if (!model) throw new ValidationError(`A ${type} view needs a model.`, { field: 'model', code: 'view' });
  requireModel(view.env, model, 'model');
  if (view.text('mode') !== 'extension' || !isOfOtherModel(view)) return;
  view.env.transaction.loading?.warn(`The extension has no effect: its parent is not a view of ${model}.`, {
    field: 'model',
    hint: "Name the parent's model, or set mode to primary.",
  });
}

/** Refuses the name of a model that does not exist, as a fault of the field that holds it. */
export function requireModel(env: Environment, name: string, field: string): void {
  if (env.has(name)) return;
  const hint = suggestion(name, env.registry.models.keys());
  throw new ValidationError(`There is no model named ${name}.`, { field, hint, unknown: name, code: 'unknown-model' });
}

function checkView(view: Recordset, batch: Batch): void {
  const { loading } = view.env.transaction;
  checkModel(view);
  const errors: ValidationError[] = [];
  for (const fault of faultsByReporter(view, batch).get(view.id) ?? []) {
    const isOwn = fault.viewId === view.id;
    const { hint, code, unknown } = fault;
    if (!isOwn && fault.severity === 'warning') continue;
    const message = isOwn ? fault.message : elsewhere(view, fault);
    const details = { field: 'arch', line: isOwn ? fault.line : undefined, hint };
    // A module must be able to change before the modules that extend it do. Until then, their broken parts are left out.
    const isTolerated = loading && !isOwn && !fault.inherited;
    if (fault.severity === 'warning' || isTolerated) loading?.warn(message, details);
    else errors.push(new ValidationError(message, { ...details, code, unknown }));
  }
  throwAll(errors);
}

/** Refuses views that cannot work: at once, or when the module that is loading has all its records. */
export function validateViews(views: Recordset): void {
  const { transaction } = views.env;
  const batch = batches.get(transaction.loading ?? views) ?? new Set();
  batches.set(transaction.loading ?? views, batch);
  for (const id of views.ids) batch.add(id);
  for (const view of views.sudo()) transaction.whenLoaded(() => checkView(view, batch));
}
