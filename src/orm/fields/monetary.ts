import type { Dialect } from '../../db/dialect.js';
import type { Environment } from '../environment.js';
import { suggestion, ValidationError } from '../errors.js';
import { roundToStep } from '../money.js';
import type { Values } from '../values.js';
import type { Cell, Field } from './field.js';
import { FloatField } from './float.js';

export class MonetaryField extends FloatField {
  override readonly writeOrder = 1;

  get currencyField(): Field | undefined {
    const { fields } = this.model;
    if (this.spec.currencyField) return fields.get(this.spec.currencyField);
    return fields.get('currency_id') ?? fields.get('x_currency_id');
  }

  override fit(cell: Cell, env: Environment, read: (field: Field) => Cell): Cell {
    const field = this.currencyField;
    const currencyId = cell && field && read(field);
    if (typeof currencyId !== 'number' || !currencyId) return cell;
    return roundToStep(cell as number, env.sudo().model('res.currency').browse(currencyId).number('rounding'));
  }

  override sumSql(column: string, dialect: Dialect): string {
    return dialect.exactSum(column);
  }

  override describe(): Values {
    return { currency_field: this.currencyField?.name ?? false };
  }

  override checkDefinition(): void {
    const name = this.spec.currencyField;
    if (!name || this.spec.related || this.currencyField?.spec.relation === 'res.currency') return;
    throw new ValidationError(`The currency field ${name} of ${this} is not a many2one to res.currency on its model.`, {
      field: 'currency_field',
      hint: suggestion(name, this.model.fields.keys()),
    });
  }
}
