import type { Recordset } from 'inlay';
import { suggestion } from '#internal';
import { malformed, subformulas } from './engine.js';

export function crossesReports(expression: Recordset): boolean {
  return subformulas(expression).some((part) => part.startsWith('cross_report'));
}

/** The reports in which an expression's references are looked for, nearest first; all of them if there is none. */
function scopes(expression: Recordset): Recordset[] {
  const own = expression.related('report_line_id.report_id');
  const [, named] = /cross_report\(([\w.]+)\)/.exec(subformulas(expression).join()) ?? [];
  if (!named) return [own, own.related('section_main_report_ids.section_report_ids')];
  const other = /^\d+$/.test(named) ? own.browse(Number(named)) : expression.env.find(named);
  if (other?.model !== own.model) throw malformed(expression, 'subformula', `names ${named}, which is not a report`);
  return [other];
}

/** The expression that `CODE.label` stands for in another's formula or subformula. */
export function resolve(expression: Recordset, reference: string): Recordset {
  const dot = reference.lastIndexOf('.');
  const lines = expression.env.model('account.report.line');
  const withCode = (candidates: Recordset): Recordset =>
    candidates.filter((line) => line.text('code') === reference.slice(0, dot));
  const labelled = (candidates: Recordset): Recordset =>
    candidates.related('expression_ids').filter((other) => other.text('label') === reference.slice(dot + 1));
  const near = scopes(expression).map((reports) => reports.related('line_ids'));
  const found = near.map((candidates) => labelled(withCode(candidates))).find((one) => one.length);
  const anywhere =
    expression.text('subformula').includes('cross_report(') || !crossesReports(expression) ? lines : undefined;
  const target = found ?? labelled(anywhere ?? lines.search([['code', '=', reference.slice(0, dot)]]));
  if (target.length === 1) return target;
  const field = expression.text('formula').includes(reference) ? 'formula' : 'subformula';
  if (target.length)
    throw malformed(
      expression,
      field,
      `refers to ${reference}, which several reports have`,
      'Name one with cross_report(module.report_id).',
    );
  const known = lines
    .union(...near)
    .related('expression_ids')
    .map((other) => other.text('display_name'));
  throw malformed(
    expression,
    field,
    `refers to ${reference}, which the report does not have`,
    suggestion(reference, known),
  );
}
