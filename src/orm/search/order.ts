import { ValueError } from '../errors.js';
import type { Field } from '../fields/field.js';
import type { Model } from '../model.js';
import { brief } from '../values.js';

export interface Direction {
  descending: boolean;
  nullsFirst: boolean;
}

export interface OrderTerm extends Direction {
  field: Field;
  /** A many2one is ordered by its id and not by the order of its model. */
  byId: boolean;
}

const TERM = /^"?([\w.:]+)"?(?:\s+(asc|desc))?(?:\s+nulls\s+(first|last))?$/i;

/** Each name of an order with its direction. As in PostgreSQL, empty values count as the greatest. */
export function splitOrder(order: string): [name: string, direction: Direction][] {
  const parts = order.split(',').map((part) => part.trim());
  return parts.filter(Boolean).map((part) => {
    const [, name, direction = '', nulls] = TERM.exec(part) ?? [];
    if (!name) {
      const hint = 'Write field names with an optional asc or desc, separated by commas.';
      throw new ValueError(`${brief(order)} is not a valid order.`, { hint, code: 'bad-order' });
    }
    const descending = direction.toLowerCase() === 'desc';
    return [name, { descending, nullsFirst: nulls ? nulls.toLowerCase() === 'first' : descending }];
  });
}

export function parseOrder(model: Model, order: string): OrderTerm[] {
  return splitOrder(order).map(([name, direction]) => {
    const byId = name.endsWith('.id');
    return { field: model.field(byId ? name.slice(0, -3) : name), byId, ...direction };
  });
}

/** The model's own order. While a module loads, it may name fields that are still to come. */
export function defaultOrder(model: Model): OrderTerm[] {
  const known = splitOrder(model.order).filter(([name]) => model.fields.has(name));
  return known.map(([name, direction]) => ({ field: model.field(name), byId: false, ...direction }));
}
