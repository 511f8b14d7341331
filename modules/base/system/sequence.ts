import {
  asText,
  defineModel,
  each,
  type FieldSpec,
  fields,
  type Recordset,
  truthy,
  type Value,
  type Values,
} from 'inlay';
import type { DateTime } from 'luxon';
import { momentOf } from '#internal';
import { interpolate } from './sequence-pattern.js';

// A number is drawn inside the transaction, so neither kind leaves gaps.
const IMPLEMENTATIONS = [
  ['standard', 'Standard'],
  ['no_gap', 'No gap'],
] as const;

function counterFields(): Record<string, FieldSpec> {
  return {
    number_next: fields.integer({ string: 'Next Number', required: true, default: 1 }),
    number_next_actual: fields.integer({
      string: 'Actual Next Number',
      ...each('number_next_actual', ['number_next'], (counter) => counter.number('number_next')),
      inverse: (counters) => {
        for (const counter of counters) counter.set('number_next', counter.number('number_next_actual') || 1);
      },
    }),
  };
}

/** The range that holds a day. A missing one is made: as much of that year as other ranges leave. */
function rangeOf(sequence: Recordset, moment: DateTime): Recordset {
  const day = moment.toISODate() ?? '';
  const ranges = sequence.related('date_range_ids');
  const found = ranges.filter((range) => range.text('date_from') <= day && day <= range.text('date_to'));
  if (found.length) return found.at(0);
  const shifted = (range: Recordset, field: string, days: number): string =>
    momentOf(sequence.env, range.text(field)).plus({ days }).toISODate() ?? '';
  const starts = [`${day.slice(0, 4)}-01-01`, ...ranges.map((range) => shifted(range, 'date_to', 1))];
  const ends = [`${day.slice(0, 4)}-12-31`, ...ranges.map((range) => shifted(range, 'date_from', -1))];
  return ranges.create({
    sequence_id: sequence.id,
    date_from: starts
      .filter((start) => start <= day)
      .sort()
      .at(-1),
    date_to: ends.filter((end) => end >= day).sort()[0],
  });
}

function spell(sequence: Recordset, number: number, date: DateTime, range: DateTime): string {
  const moments = { date, range, current: momentOf(sequence.env) };
  const digits = String(Math.abs(number)).padStart(sequence.number('padding') - Number(number < 0), '0');
  return `${interpolate(sequence, 'prefix', moments)}${number < 0 ? '-' : ''}${digits}${interpolate(sequence, 'suffix', moments)}`;
}

function draw(given: Recordset, args: Values): string {
  given.browse().checkAccess('read');
  const sequence = given.ensureOne().sudo();
  const { env } = sequence;
  const date = momentOf(env, truthy(args.sequence_date) ? args.sequence_date : env.context.ir_sequence_date);
  const ranged = sequence.flag('use_date_range');
  const counter = ranged ? rangeOf(sequence, date) : sequence;
  const number = counter.number('number_next');
  counter.write({ number_next: number + sequence.number('number_increment') });
  return spell(
    sequence,
    number,
    date,
    momentOf(env, ranged ? counter.text('date_from') : env.context.ir_sequence_date_range),
  );
}

/** The company's own sequence comes before a shared one. */
function drawByCode(model: Recordset, args: Values): Value {
  const domain = [
    ['code', '=', asText(args.sequence_code, 'The code')],
    ['company_id', 'in', [model.env.company.id, false]],
  ];
  const found = model.search(domain, { order: 'company_id, id', limit: 1 });
  return found.length > 0 && draw(found, args);
}

function checkPatterns(sequences: Recordset): void {
  const now = momentOf(sequences.env);
  for (const one of sequences) spell(one, 1, now, now);
}

export const sequence = defineModel({
  name: 'ir.sequence',
  description: 'Sequence',
  order: 'name, id',
  fields: {
    name: fields.char({ required: true }),
    code: fields.char({ string: 'Sequence Code', index: true }),
    implementation: fields.selection(IMPLEMENTATIONS, { required: true, default: 'standard' }),
    active: fields.boolean({ default: true }),
    prefix: fields.char({ trim: false }),
    suffix: fields.char({ trim: false }),
    ...counterFields(),
    number_increment: fields.integer({ string: 'Step', required: true, default: 1 }),
    padding: fields.integer({ string: 'Sequence Size', help: 'Zeros fill the number up to this many digits.' }),
    company_id: fields.many2one('res.company', { default: ({ env }) => env.company }),
    use_date_range: fields.boolean({ string: 'Count by Date Range' }),
    date_range_ids: fields.one2many('ir.sequence.date_range', 'sequence_id', { string: 'Date Ranges' }),
  },
  sqlConstraints: [
    { name: 'step', check: 'number_increment <> 0', message: 'The step of a sequence cannot be 0.' },
    { name: 'padding', check: 'padding <= 200', message: 'A sequence can have at most 200 digits.' },
  ],
  constraints: [{ fields: ['prefix', 'suffix'], check: checkPatterns }],
  methods: {
    next_by_id: { params: ['sequence_date?'], run: draw },
    _next: { params: ['sequence_date?'], run: draw },
    next_by_code: { params: ['sequence_code', 'sequence_date?'], model: true, run: drawByCode },
  },
});

export const sequenceRange = defineModel({
  name: 'ir.sequence.date_range',
  description: 'Sequence Date Range',
  order: 'date_from, id',
  recName: 'sequence_id',
  fields: {
    sequence_id: fields.many2one('ir.sequence', { string: 'Main Sequence', required: true, onDelete: 'cascade' }),
    date_from: fields.date({ string: 'From', required: true }),
    date_to: fields.date({ string: 'To', required: true }),
    ...counterFields(),
  },
  sqlConstraints: [{ name: 'dates', check: 'date_from <= date_to', message: 'A range cannot end before it starts.' }],
});
