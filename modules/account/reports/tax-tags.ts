// An expression of the tax tags engine owns two tags: `+NAME` and `-NAME`.
import type { Recordset } from 'inlay';

function countryOf(expression: Recordset): number | false {
  return expression.related('report_line_id.report_id.country_id').id || false;
}

export function signedTags(expression: Recordset, ...signs: string[]): Recordset {
  const tags = expression.env.sudo().model('account.account.tag').withContext({ active_test: false, lang: 'en_US' });
  return tags.search([
    ['name', 'in', signs.map((sign) => sign + expression.text('formula'))],
    ['applicability', '=', 'taxes'],
    ['country_id', '=', countryOf(expression)],
  ]);
}

export function ensureTags(expressions: Recordset): void {
  for (const expression of expressions.filter((one) => one.text('engine') === 'tax_tags')) {
    for (const sign of ['+', '-']) {
      const known = signedTags(expression, sign);
      const name = sign + expression.text('formula');
      if (!known.length)
        known.create({ name, applicability: 'taxes', tax_negate: sign === '-', country_id: countryOf(expression) });
    }
  }
}
