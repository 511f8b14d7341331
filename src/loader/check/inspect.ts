// What `inlay check` finds in an installed module, beyond what its loading did.
import type { Environment } from '../../orm/environment.js';
import type { Report } from '../diagnostics.js';
import { checkDomain } from './arguments.js';
import { missingAssignment, missingDependencies } from './computes.js';
import { Inquiry, type Remark, reportRemarks } from './inquiry.js';
import { JAVASCRIPT_RULES, METHOD_RULES } from './methods.js';
import type { Outline } from './outline.js';
import { inspectRecords } from './records.js';
import { type Site, sitesOf } from './scripts.js';
import { ENV, recordsOf, type Variables } from './shapes.js';
import { followScript } from './statements.js';
import { inspectTemplates } from './templates.js';
import { inspectViews } from './views.js';

function givenTo(env: Environment, { role, subject }: Site): Variables {
  const records = recordsOf(subject);
  const given: Variables = new Map([['datetime', { kind: 'datetime' }]]);
  if (role === 'compute') return given.set('self', records && { ...records, path: [], many: true });
  given.set('user', recordsOf(env.registry.model('res.users')));
  if (role === 'action') for (const name of ['model', 'record', 'records']) given.set(name, records);
  return given.set('env', ENV);
}

export function inspectSite(env: Environment, site: Site): Remark[] {
  const { record, role, subject, body, javascript } = site;
  const inquiry = new Inquiry(env, body);
  const methods = javascript ? new Map([...METHOD_RULES, ...JAVASCRIPT_RULES]) : METHOD_RULES;
  followScript(inquiry, body, givenTo(env, site), methods);
  const [first] = body;
  if (role === 'domain' && subject && first?.kind === 'expression')
    checkDomain(inquiry, { kind: 'records', model: subject }, first.value);
  const field = role === 'compute' ? subject?.fields.get(record.text('name')) : undefined;
  if (!field?.spec.compute) return inquiry.remarks;
  const unassigned = missingAssignment(field, body);
  // The tree of a JavaScript script leaves some functions out, and one of them may do the assigning.
  const sure = !javascript || !site.code.includes(field.name) || !/=>\s*\{|function|switch/.test(site.code);
  return [...inquiry.remarks, ...missingDependencies(field, inquiry), ...(sure ? unassigned : [])];
}

export function inspectModule(given: Environment, outline: Outline, report: Report): void {
  const env = given.sudo().replaceContext({ active_test: false });
  for (const site of sitesOf(env, outline)) reportRemarks(report, site.spot, inspectSite(env, site));
  inspectTemplates(env, outline, report);
  inspectViews(env, outline, report);
  inspectRecords(env, outline, report);
}
