import { Decimal } from 'decimal.js';
import {
  asNumber,
  asRecords,
  defineModel,
  each,
  fields,
  float,
  type Recordset,
  str,
  truthy,
  UserError,
  ValidationError,
  type Value,
  type Values,
} from 'inlay';

const ROUNDINGS = new Map<string, Decimal.Rounding>([
  ['UP', Decimal.ROUND_UP],
  ['DOWN', Decimal.ROUND_DOWN],
  ['HALF-UP', Decimal.ROUND_HALF_UP],
]);

const TYPES = [
  ['bigger', 'Bigger than the reference unit'],
  ['reference', 'Reference unit of the category'],
  ['smaller', 'Smaller than the reference unit'],
] as const;

function convertible(from: Recordset, to: Recordset): boolean {
  return from.length > 0 && to.length > 0 && from.related('category_id').id === to.related('category_id').id;
}

/** A factor such as 1/12 is inexact, so the last digits of a result are noise. */
function scale(amount: Value | undefined, times: Recordset, by: Recordset): Decimal {
  const scaled = new Decimal(asNumber(amount, 'The amount')).times(times.number('factor')).div(by.number('factor'));
  return scaled.toSignificantDigits(14);
}

function convertQuantity(from: Recordset, args: Values): Value | undefined {
  const to = asRecords(args.to_unit, 'to_unit');
  if (!convertible(from, to)) {
    if (!from.length || !to.length || !truthy(args.raise_if_failure ?? true)) return args.qty;
    throw new UserError(`${from.text('name')} cannot be converted to ${to.text('name')}, a unit of another category.`);
  }
  const quantity = scale(args.qty, to, from);
  const rounding = ROUNDINGS.get(str(args.rounding_method ?? 'UP'));
  return float(
    (truthy(args.round ?? true) ? quantity.toNearest(to.number('rounding'), rounding) : quantity).toNumber(),
  );
}

function convertPrice(from: Recordset, args: Values): Value | undefined {
  const to = asRecords(args.to_unit, 'to_unit');
  return convertible(from, to) ? float(scale(args.price, from, to).toNumber()) : args.price;
}

function setSize(units: Recordset): void {
  for (const one of units) one.set('factor', one.number('factor_inv') && 1 / one.number('factor_inv'));
}

function size(one: Recordset): number {
  return one.number('factor') && Number((1 / one.number('factor')).toPrecision(14));
}

function checkReference(units: Recordset): void {
  const odd = units.filter((one) => one.text('uom_type') === 'reference' && one.number('factor') !== 1).at(0);
  if (odd.length) throw new ValidationError(`${odd.text('name')} is a reference unit, so its ratio must be 1.`);
}

export const category = defineModel({
  name: 'uom.category',
  description: 'Category of Units',
  fields: {
    name: fields.char({ required: true, translate: true }),
    uom_ids: fields.one2many('uom.uom', 'category_id', { string: 'Units' }),
  },
});

export const unit = defineModel({
  name: 'uom.uom',
  description: 'Unit of Measure',
  order: 'category_id, factor desc, id',
  fields: {
    name: fields.char({ string: 'Unit of Measure', required: true, translate: true }),
    category_id: fields.many2one('uom.category', { required: true }),
    uom_type: fields.selection(TYPES, { string: 'Type', required: true, default: 'reference' }),
    factor: fields.float({ string: 'Ratio', default: 1, help: 'How many of this unit make one reference unit.' }),
    factor_inv: fields.float({
      string: 'Size',
      help: 'How many reference units make one of this unit.',
      ...each('factor_inv', ['factor'], size),
      inverse: setSize,
    }),
    rounding: fields.float({ string: 'Rounding Precision', default: 0.01 }),
    active: fields.boolean({ default: true }),
  },
  constraints: [{ fields: ['uom_type', 'factor'], check: checkReference }],
  sqlConstraints: [
    { name: 'factor_gt_zero', check: 'factor > 0', message: 'The ratio of a unit must be greater than 0.' },
    { name: 'rounding_gt_zero', check: 'rounding > 0', message: 'The precision of a unit must be greater than 0.' },
  ],
  methods: {
    _compute_quantity: {
      params: ['qty', 'to_unit', 'round?', 'rounding_method?', 'raise_if_failure?'],
      run: convertQuantity,
    },
    _compute_price: { params: ['price', 'to_unit'], run: convertPrice },
  },
});
