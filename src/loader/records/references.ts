// External ids and expressions, as data files use them.
import { type InlayError, suggestion, ValueError } from '../../orm/errors.js';
import { findExternalId, splitExternalId, unknownExternalId } from '../../orm/external-ids.js';
import type { Model } from '../../orm/model.js';
import type { Recordset } from '../../orm/recordset.js';
import { HostFunction } from '../../orm/scripts/host-object.js';
import { asIds, asRecords, asText, Library, truthy, type Value, type Values } from '../../orm/values.js';
import { BUILT_IN, Catalog } from '../modules/catalog.js';
import { dependencyHint, modelIdHint } from './habits.js';
import type { ModuleLoad } from './module-load.js';

/** The ids that models, fields and options get on their own exist as rows only once their module has loaded. */
export function findRecord(load: ModuleLoad, written: string): Recordset | undefined {
  const xmlid = load.qualify(written.trim());
  const found = load.env.find(xmlid);
  const [, name] = splitExternalId(xmlid);
  if (found || !/^(model_|field_|selection__)/.test(name)) return found;
  const automatic = load.env.model('ir.model').call('_find_automatic', { name });
  return automatic ? asRecords(automatic, xmlid) : undefined;
}

/** With `model`, the record must be one of it. */
export function resolveRecord(load: ModuleLoad, written: string, model?: Model): Recordset {
  const record = findRecord(load, written);
  if (!record) throw unknownExternalId(load.qualify(written.trim()));
  if (!model || record.model === model || record.model.settings.idSeries === model.name) return record;
  throw new ValueError(`${load.qualify(written)} is a record of ${record.model}, and one of ${model} is needed here.`, {
    code: 'wrong-model',
  });
}

const LIBRARIES: Values = {
  Command: new Library('Command'),
  time: new Library('time'),
  pytz: new Library('pytz'),
  datetime: new Library('datetime.datetime'),
  DateTime: new Library('datetime.datetime'),
  timedelta: new Library('datetime.timedelta'),
  relativedelta: new Library('dateutil.relativedelta.relativedelta'),
};

/** The value of an `eval`, `search` or `context` attribute. `obj` browses `model`. */
export function evaluate(load: ModuleLoad, code: string, model?: string): Value {
  const ref = (args: Values): Value => {
    const xmlid = asText(args.xmlid, 'The external id');
    return truthy(args.raise_if_not_found ?? true)
      ? resolveRecord(load, xmlid).id
      : (findRecord(load, xmlid)?.id ?? false);
  };
  const obj = (args: Values): Value => load.env.model(model ?? 'base').browse(asIds(args.ids, 'ids'));
  return load.env.transaction.scripts.evaluate({ code }, () => ({
    ...LIBRARIES,
    version: '18.0',
    ref: new HostFunction('ref', ['xmlid', 'raise_if_not_found?'], ref),
    obj: model ? new HostFunction('obj', ['ids?'], obj) : undefined,
  }));
}

/** Puts ids in place of `%(xmlid)d`, and one `%` in place of two. */
export function substituteIds(load: ModuleLoad, text: string): string {
  return text.replace(/%%|%\(([\w.-]+)\)[ds]/g, (_, xmlid?: string) =>
    xmlid ? String(resolveRecord(load, xmlid).id) : '%',
  );
}

function pythonModelFile(load: ModuleLoad, name: string): string | undefined {
  const defines = (source: string): boolean =>
    [...source.matchAll(/_name\s*=\s*["']([\w.]+)/g)].some(
      ([, model = '']) => name === model || name.endsWith(`.model_${model.replaceAll('.', '_')}`),
    );
  return [...load.source.files].find(([path, bytes]) => path.endsWith('.py') && defines(bytes.toString()))?.[0];
}

/** A hint for an unknown external id or model: what is probably meant, or why it is missing. */
export function explainUnknown(load: ModuleLoad, { details: { unknown, code } }: InlayError): string | undefined {
  const python = unknown && pythonModelFile(load, unknown);
  if (python)
    return `${load.module}/${python} defines that model, but Python files are not run. Define it with an ir.model record.`;
  if (unknown && code === 'unknown-model') return dependencyHint(load.env, unknown);
  if (!unknown?.includes('.') || code !== 'unknown-external-id') return undefined;
  const model = modelIdHint(load.env, unknown) ?? modelIdHint(load.env, unknown.replace(`${load.module}.`, ''));
  if (model) return model;
  const [module, name] = splitExternalId(unknown);
  const known = load.env.model('ir.model.data').search([['module', '=', module]]);
  const near = suggestion(
    name,
    known.map((row) => row.text('name')),
  );
  if (near) return near;
  if (module === load.module) return findExternalId(load.env, `base.${name}`) && `Did you mean base.${name}?`;
  if (known.length || BUILT_IN.has(module)) return undefined;
  const available = Catalog.of(load.env.transaction.settings.addons).has(module);
  return available ? `Add '${module}' to "depends" in the manifest.` : `The module ${module} is not installed.`;
}
