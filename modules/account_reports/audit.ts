// From a figure to the journal items behind it.
import { asList, type Domain, parseJson, type Recordset, UserError, type Values } from 'inlay';
import { anyOf } from '#internal';
import { operandsOf } from './engines/aggregation.js';
import { engineOf } from './engines/index.js';
import { crossesReports } from './engines/references.js';
import type { Evaluation } from './evaluation.js';
import { keyOf } from './ledger.js';
import { groupDomain } from './lines.js';

interface Source {
  expression: Recordset;
  scope: string | undefined;
}

/** The expressions that read journal items, among those that a value is made of. */
export function sourcesOf(first: Recordset): Source[] {
  const seen = new Map<string, Source>([['', { expression: first, scope: undefined }]]);
  for (const { expression, scope } of seen.values()) {
    if (expression.text('engine') !== 'aggregation') continue;
    const inner = scope ?? (crossesReports(expression) ? expression.text('date_scope') : undefined);
    for (const operand of operandsOf(expression))
      seen.set(`${operand.id} ${inner}`, { expression: operand, scope: inner });
  }
  return [...seen.values()].filter(({ expression }) => engineOf(expression).items);
}

function inGroup(expression: Recordset, lineId: string): Domain {
  const [, keys = '[]'] = /\/(.*)/s.exec(lineId) ?? [];
  return groupDomain(expression.related('report_line_id'), asList(parseJson(keys), 'The keys of a line').map(keyOf));
}

export function auditAction(evaluation: Evaluation, expression: Recordset, lineId: string): Values {
  const domains = sourcesOf(expression).flatMap((source) => {
    const question = evaluation.question(source.expression, source.scope);
    const items = engineOf(source.expression).items?.(question, inGroup(expression, lineId));
    return items ? [[...question.ledger.domain(question.range), ...items]] : [];
  });
  if (!domains.length)
    throw new UserError(`${expression.text('display_name')} does not say which journal items it comes from.`);
  return {
    type: 'ir.actions.act_window',
    name: expression.related('report_line_id').text('name'),
    res_model: 'account.move.line',
    view_mode: 'list,form',
    views: [
      [false, 'list'],
      [false, 'form'],
    ],
    domain: anyOf(domains),
    context: { active_test: false },
  };
}
