import type { Recordset } from '../orm/recordset.js';
import { checkDomain } from './checks/domain.js';
import { readExpression } from './checks/expression.js';
import { type Finding, type Inspection, Site } from './checks/site.js';
import { parseXml } from './xml.js';

/** What is wrong with the conditions of a window action's domain. Its other names come from the context. */
export function domainWarnings({ env, model }: Recordset, domain: string): Finding[] {
  if (!domain.trim()) return [];
  const inspection: Inspection = { env, findings: [], uses: new Map() };
  const root = parseXml('<act_window/>');
  const site = new Site(inspection, { root, model, type: 'search' }, root, root, { place: "the action's domain" });
  checkDomain(readExpression(domain, site.silently()), model, site);
  return inspection.findings;
}
