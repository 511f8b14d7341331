// Where a module keeps scripts and domains, and what each of them is given.
import { parsePython } from '../../../sandbox/python/parser.js';
import type { Statement } from '../../../sandbox/python/syntax.js';
import type { Environment } from '../../orm/environment.js';
import { externalIdsOf } from '../../orm/external-ids.js';
import type { Model } from '../../orm/model.js';
import type { Recordset } from '../../orm/recordset.js';
import { originOfText, scriptOf } from '../../orm/scripts/stored.js';
import { fromJavaScript } from './javascript.js';
import type { Outline, Spot } from './outline.js';

/** A `compute` is given `self`; an `action`, `records`; a `domain` is an expression about its model. */
export type Role = 'compute' | 'action' | 'domain';

/** The field that holds the script, and the one that names its model. */
export const SITES: readonly [model: string, field: string, role: Role, subject: string][] = [
  ['ir.model.fields', 'compute', 'compute', 'model'],
  ['ir.actions.server', 'code', 'action', 'model_name'],
  ['ir.cron', 'code', 'action', 'model_name'],
  ['ir.model.fields', 'domain', 'domain', 'relation'],
  ['ir.rule', 'domain_force', 'domain', 'model_id'],
  ['ir.filters', 'domain', 'domain', 'model_id'],
  ['base.automation', 'filter_domain', 'domain', 'model_id'],
  ['base.automation', 'filter_pre_domain', 'domain', 'model_id'],
];

export interface Site {
  record: Recordset;
  role: Role;
  subject: Model | undefined;
  code: string;
  javascript: boolean;
  /** An expression is its only statement. */
  body: Statement[];
  /** Where its first line is. */
  spot: Spot;
}

function subjectOf(record: Recordset, name: string): Model | undefined {
  const named = record.model.field(name).relational ? record.related(name).text('model') : record.text(name);
  return record.env.registry.models.get(named);
}

export function bodyOf(code: string, mode: 'exec' | 'eval'): Statement[] {
  const parsed = parsePython(code, mode);
  if (!parsed.ok) return [];
  const { tree } = parsed;
  return tree.mode === 'exec' ? tree.body : [{ kind: 'expression', line: 1, column: 1, value: tree.value }];
}

/** The records of a model whose field was written in this module, each with the place where that text begins. */
export function writtenIn(env: Environment, outline: Outline, model: string, field: string): [Recordset, Spot][] {
  if (!env.registry.models.get(model)?.fields.has(field)) return [];
  const records = env.model(model).search([[field, 'not in', [false, '[]']]]);
  const xmlids = externalIdsOf(records);
  return [...records].flatMap((record): [Recordset, Spot][] => {
    const xmlid = xmlids.get(record.id) ?? '';
    const origin = originOfText(record, field);
    const written = outline.fieldOf(xmlid, field) && outline.spotOf(xmlid, field);
    const spot = origin ? { ...origin, record: xmlid || undefined } : written;
    return spot?.path.startsWith(`${outline.source.name}/`) ? [[record, spot]] : [];
  });
}

/** Every script and domain that a module has installed. */
export function sitesOf(env: Environment, outline: Outline): Site[] {
  return SITES.flatMap(([model, field, role, subject]) =>
    writtenIn(env, outline, model, field)
      .filter(([record]) => role !== 'action' || record.text('state') === 'code')
      .map(([record, spot]) => {
        const mode = role === 'domain' ? 'eval' : 'exec';
        const { code, language } = scriptOf(record, field, mode);
        const javascript = language === 'javascript';
        const body = javascript ? fromJavaScript(code) : bodyOf(code, mode);
        return { record, role, subject: subjectOf(record, subject), code, javascript, body, spot };
      }),
  );
}
