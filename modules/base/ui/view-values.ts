// What is inferred and translated when a view is saved.
import { asIds, asText, type Recordset, truthy, ValidationError, type Value, type Values } from 'inlay';
import { modernArch, parseArch, RETIRED_TYPES, rootTagOf, suggestion, VIEW_TYPES } from '#internal';

export const TYPES: ReadonlyMap<string, string> = new Map([
  ...[...VIEW_TYPES].map(([name, { label }]) => [name, label] as const),
  ...RETIRED_TYPES.map((name) => [name, `${name} (retired)`] as const),
]);

/** The values that are given. Odoo's clients also write `arch` under the names `arch_db` and `arch_base`. */
function given({ arch_db: stored, arch_base: base, ...values }: Values): Values {
  const entries = Object.entries({ ...values, arch: values.arch ?? base ?? stored });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** The root tag tells. Any other markup is a template, unless it is meant for a model. */
function typeOfArch(arch: string, model: Value): string {
  if (!arch) return model ? 'form' : 'qweb';
  const tag = rootTagOf(arch);
  return TYPES.has(tag) || tag === 'tree' || (model && tag !== 't') ? tag : 'qweb';
}

function checkType(type: string, field: string): void {
  if (TYPES.has(type)) return;
  const known = [...VIEW_TYPES.keys()];
  const hint = suggestion(type, known) ?? `Set inherit_id, or start with one of: ${known.join(', ')}.`;
  throw new ValidationError(`There is no type of view named "${type}".`, { field, hint, code: 'view' });
}

/** A template is HTML, to which the older spellings of views do not apply. */
function storedArch({ env }: Recordset, arch: string, type: string): string {
  if (type !== 'qweb')
    return modernArch(arch, (message, line) => env.transaction.loading?.warn(message, { field: 'arch', line }));
  parseArch(arch);
  return arch;
}

/** A parent gives its type, and its model unless one is named. */
function completed(views: Recordset, values: Values): Values {
  const parent = views.sudo().browse(asIds(values.inherit_id, 'inherit_id'));
  const arch = truthy(values.arch) ? asText(values.arch, 'The arch') : '';
  const model = values.model || parent.get('model');
  const type = parent.text('type') || String(values.type || typeOfArch(arch, model)).replace(/^tree$/, 'list');
  checkType(type, values.type ? 'type' : 'arch');
  return {
    ...values,
    name: values.name || `${model || 'template'} ${type}`,
    arch: arch ? storedArch(views, arch, type) : false,
    mode: parent.length ? values.mode || 'extension' : 'primary',
    model,
    type,
  };
}

export function createViews(
  views: Recordset,
  list: Values[],
  next: (views: Recordset, list: Values[]) => Recordset,
): Recordset {
  views.checkAccess('create');
  return next(
    views,
    list.map((values) => completed(views, given(values))),
  );
}

/** What a write leaves as it is, unless it says otherwise. The type follows the arch, but a template stays one. */
function keptValues(view: Recordset): Values {
  const parent = view.related('inherit_id');
  return {
    name: view.get('name'),
    model: view.get('model'),
    arch: view.get('arch'),
    inherit_id: parent.id || false,
    mode: parent.length > 0 && view.get('mode'),
    type: view.text('type') === 'qweb' && 'qweb',
  };
}

export function writeViews(views: Recordset, written: Values, next: (views: Recordset, values: Values) => void): void {
  const values = given(written);
  if (!['arch', 'inherit_id', 'type', 'mode'].some((name) => name in values)) next(views, values);
  else for (const view of views) next(view, completed(views, { ...keptValues(view), ...values }));
}
