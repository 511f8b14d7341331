// Stored computes, a dynamic default, constraints, an onchange, and overrides of write and unlink.
import { dayOf, defineModel, fields, type Recordset, UserError, ValidationError, type Warning } from 'inlay';

const DAY_MS = 86_400_000;
const STATES = [
  ['open', 'Lent'],
  ['returned', 'Returned'],
] as const;

function computeDue(loans: Recordset): void {
  for (const one of loans) {
    const due = Date.parse(one.text('start_date')) + one.number('days') * DAY_MS;
    one.set('due_date', Number.isFinite(due) && new Date(due).toISOString().slice(0, 10));
  }
}

function applyDue(loans: Recordset): void {
  for (const one of loans.filter((dated) => dated.get('due_date') && dated.get('start_date')))
    one.set('days', (Date.parse(one.text('due_date')) - Date.parse(one.text('start_date'))) / DAY_MS);
}

function computePrice(loans: Recordset): void {
  for (const one of loans) one.set('price', one.related('tool_id').call('quote', { days: one.number('days') }));
}

function checkFree(loans: Recordset): void {
  for (const tool of loans.related('tool_id')) {
    const open = tool.related('loan_ids').filterDomain([['state', '=', 'open']]);
    if (open.length > 1) throw new ValidationError(`${tool.text('name')} is lent already.`, { field: 'tool_id' });
  }
}

function warnUntrained(one: Recordset): Warning | undefined {
  const member = one.related('member_id');
  if (!one.related('tool_id').flag('dangerous') || !member.length || member.flag('trained')) return undefined;
  one.set('days', 1);
  return { title: 'Dangerous tool', message: `${member.text('name')} has had no training, so one day is suggested.` };
}

export const loan = defineModel({
  name: 'workshop.loan',
  description: 'Loan',
  order: 'id desc',
  recName: 'number',
  mixins: ['workshop.numbered'],
  fields: {
    member_id: fields.many2one('workshop.member', { required: true }),
    tool_id: fields.many2one('workshop.tool', { required: true }),
    state: fields.selection(STATES, { required: true, default: 'open', copy: false }),
    start_date: fields.date({ required: true, default: ({ env }) => dayOf(env) }),
    days: fields.integer({ default: 7 }),
    due_date: fields.date({ store: true, depends: ['start_date', 'days'], compute: computeDue, inverse: applyDue }),
    currency_id: fields.many2one('res.currency', { related: 'tool_id.currency_id' }),
    // A later change of the tool's price leaves its loans alone, so `depends` does not name it.
    price: fields.monetary({ store: true, depends: ['tool_id', 'days'], compute: computePrice }),
  },
  sqlConstraints: [{ name: 'days', check: 'days > 0', message: 'A loan lasts at least a day.' }],
  constraints: [{ fields: ['tool_id', 'state'], check: checkFree }],
  onchanges: [
    { fields: ['tool_id', 'member_id'], run: warnUntrained },
    { fields: ['due_date'], run: applyDue },
  ],
  write: (loans, values, next) => {
    if ('days' in values && loans.filterDomain([['state', '=', 'returned']]).length)
      throw new UserError('The length of a returned loan cannot be changed.');
    next(loans, values);
  },
  unlink: (loans, next) => {
    if (loans.filterDomain([['state', '=', 'open']]).length)
      throw new UserError('Return the tool before you delete its loan.');
    next(loans);
  },
  methods: { action_return: (loans) => loans.write({ state: 'returned' }) },
});
