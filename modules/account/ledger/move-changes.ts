// What may be done to an entry in each state. Every way to change one passes through here.
import { defineModel, type Recordset, str, truthy, UserError, ValidationError, type Values } from 'inlay';
import { deriveItems } from '../invoices/derived-items.js';
import { totalOf } from '../money.js';
import { checkCompany } from '../setup/company-field.js';
import { differs } from './differs.js';
import { bookedItems, isInvoice, ownLines } from './kinds.js';
import { journalType } from './move.js';
import { checkNoGap } from './numbering.js';
import { enterState } from './posting.js';
import { changing, unsettle } from './unsettled.js';

/** The fields that the items follow from. */
const INPUTS = `date move_type journal_id company_id currency_id partner_id commercial_partner_id invoice_date
  invoice_date_due invoice_payment_term_id invoice_currency_rate fiscal_position_id`.split(/\s+/);

/** One of these that a new entry leaves empty gets its usual value. */
const NEVER_EMPTY = ['journal_id', 'date', 'currency_id', 'invoice_currency_rate'];

/** What a number that was given once depends on. */
const NUMBERED = 'name journal_id move_type company_id sequence_prefix sequence_number posted_before'.split(' ');

const isFinal = (name: string): boolean => INPUTS.includes(name) || /^(amount_|payment_state$)/.test(name);

/** A final field may be given the value that it has. It is then left out, so that nothing is computed from it again. */
function allowedValues(move: Recordset, values: Values): Values {
  const posted = move.text('state') === 'posted';
  const fixed = (name: string): boolean =>
    (posted && isFinal(name)) || (move.flag('posted_before') && NUMBERED.includes(name));
  const changed = Object.keys(values).find((name) => fixed(name) && differs(move, name, values[name]));
  if (!changed) return Object.fromEntries(Object.entries(values).filter(([name]) => !fixed(name)));
  const why = posted ? 'is posted' : 'has been posted before';
  const { label } = move.model.field(changed);
  throw new UserError(`${move.text('name')} ${why}, so its field "${label}" cannot change.`, { field: changed });
}

function checkEntry(move: Recordset): void {
  const [company, journal] = [move.related('company_id'), move.related('journal_id')];
  const type = journalType(move);
  if (!journal.length) throw new UserError(`${company.text('name')} has no journal of the type ${type} yet.`);
  if (isInvoice(move) && journal.text('type') !== type) {
    throw new ValidationError(`The journal ${journal.text('name')} is not a ${type} journal.`, { field: 'journal_id' });
  }
  const missing = ['date', 'currency_id'].find((name) => !truthy(move.get(name)));
  if (missing) throw new ValidationError(`An entry needs a ${move.model.field(missing).label.toLowerCase()}.`);
  checkCompany(company, journal);
}

function checkItems(move: Recordset): void {
  const items = bookedItems(move);
  const homeless = items.filter((item) => !item.related('account_id').length).at(0);
  if (homeless.length) {
    const label = homeless.text('name') && ` "${homeless.text('name')}"`;
    throw new ValidationError(`The line${label} of ${move.text('display_name')} needs an account.`);
  }
  for (const name of ['account_id', 'tax_ids']) checkCompany(move.related('company_id'), items.related(name));
  if (totalOf(items, 'balance').isZero()) return;
  const [debit, credit] = ['debit', 'credit'].map((side) =>
    move.related('company_currency_id').call('format', { amount: totalOf(items, side).toNumber() }),
  );
  throw new UserError(
    `${move.text('display_name')} does not balance: its debits are ${debit} and its credits ${credit}.`,
  );
}

function prepare(model: Recordset, given: Values): Values {
  const { env } = model;
  if ((given.state || env.context.default_state || 'draft') !== 'draft') {
    throw new UserError('An entry starts as a draft. Create it, and then post it with action_post.');
  }
  const id = model.model.field('journal_id').toCell(given.journal_id ?? env.context.default_journal_id ?? null, env);
  const journal = env.sudo().model('account.journal').browse(Number(id)).exists();
  const values = Object.entries(given).filter(([name, value]) => truthy(value) || !NEVER_EMPTY.includes(name));
  return {
    ...(journal.length && { company_id: journal.related('company_id').id }),
    ...unnamed(Object.fromEntries(values)),
  };
}

/** Odoo's clients call an entry with no number `/`. */
function unnamed(values: Values): Values {
  return values.name === '/' ? { ...values, name: false } : values;
}

export const moveChanges = defineModel({
  name: 'account.move',
  create: (model, list, next) =>
    changing(model.env, () => {
      const moves = next(
        model,
        list.map((values) => prepare(model, values)),
      );
      unsettle(moves);
      return moves;
    }),
  write: (moves, given, next) => {
    const { state, ...values } = unnamed(given);
    moves.checkAccess('write');
    changing(moves.env, () => {
      for (const move of Object.keys(values).length ? moves : []) next(move, allowedValues(move.sudo(), values));
      if (INPUTS.some((name) => name in values) || 'payment_reference' in values) unsettle(moves);
    });
    if (state === undefined) return;
    for (const move of moves) enterState(move, str(state), (entering) => next(move, entering));
  },
  unlink: (moves, next) => {
    moves.checkAccess('unlink');
    const existing = moves.sudo().exists();
    const posted = existing.filter((move) => move.text('state') === 'posted').at(0);
    if (posted.length)
      throw new UserError(`${posted.text('name')} is posted, so it cannot be deleted. Reverse it instead.`);
    checkNoGap(existing);
    next(moves);
  },
  copyValues: (move, overrides, next) =>
    next(move, {
      line_ids: ownLines(move).map((item) => [0, 0, item.model.operations.copyValues(item, {})]),
      ...overrides,
    }),
  methods: {
    _settle: {
      only: 'typescript',
      run: (moves) => {
        for (const move of moves) {
          checkEntry(move);
          if (move.text('state') !== 'posted') deriveItems(move);
          checkItems(move);
        }
      },
    },
  },
});
