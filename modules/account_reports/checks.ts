// A definition that cannot be read is refused when it is saved.
import { defineModel, type Recordset, ValidationError } from 'inlay';
import { isSortable, suggestion } from '#internal';
import { groupFields } from './engines/domain.js';
import { engineOf } from './engines/index.js';

function checkGrouping(lines: Recordset): void {
  const { fields } = lines.env.registry.model('account.move.line');
  for (const line of lines) {
    for (const name of groupFields(line)) {
      const field = fields.get(name);
      if (field && (isSortable(field) || (field.type === 'many2many' && field.store))) continue;
      const message = `The line ${line.text('name')} cannot be grouped by ${name}, which is no stored field of journal items.`;
      throw new ValidationError(message, { field: 'groupby', hint: suggestion(name, fields.keys()) });
    }
  }
}

export const lineChecks = defineModel({
  name: 'account.report.line',
  constraints: [
    { fields: ['groupby'], check: (lines) => lines.env.transaction.whenLoaded(() => checkGrouping(lines.exists())) },
  ],
});

export const expressionChecks = defineModel({
  name: 'account.report.expression',
  constraints: [
    {
      fields: ['engine', 'formula', 'subformula'],
      check: (expressions) => {
        for (const expression of expressions) engineOf(expression).check(expression);
      },
    },
  ],
});
