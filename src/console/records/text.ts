// A record's values as text.

import { formatValue } from '../core/format.js';
import { evaluate } from '../core/python.js';
import type { Named } from '../core/types.js';
import type { DataRecord } from './record.js';
import type { FieldNode } from './shape.js';

export function currencyField({ options, field, view }: FieldNode): string | undefined {
  const names = [options.currency_field, field.currency_field, 'currency_id', 'x_currency_id', 'x_studio_currency_id'];
  return names.find((name) => typeof name === 'string' && view.fields[name]) as string | undefined;
}

export function currencyOf(node: FieldNode, record: DataRecord | undefined): number | false {
  return (record?.values[currencyField(node) ?? ''] as Named | undefined)?.id ?? false;
}

export function decimalsOf({ attrs, options, field }: FieldNode): number {
  const digits = attrs.digits ? evaluate(attrs.digits) : (options.digits ?? field.digits);
  return Array.isArray(digits) ? digits[1] : field.type === 'integer' ? 0 : 2;
}

/** `record` gives an amount its currency. */
export function textOfValue(node: FieldNode, value: unknown, record?: DataRecord): string {
  return (
    node.widget.format?.(value as never, node, record) ?? formatValue(node.field, value, { decimals: decimalsOf(node) })
  );
}
