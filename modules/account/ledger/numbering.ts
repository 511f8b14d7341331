// An entry takes the next number of its series when it is first posted, in the same transaction, so none is skipped.
import { type Recordset, UserError, type Values } from 'inlay';
import { isRefund } from './kinds.js';

const YEARLY = ['sale', 'bank', 'cash', 'credit'];

/** `INV/2025/` for sales and payments, `BILL/2025/03/` for the rest. */
function seriesOf(move: Recordset): { prefix: string; digits: number } {
  const journal = move.related('journal_id');
  const [year, month] = move.text('date').split('-');
  const start = `${isRefund(move) && journal.flag('refund_sequence') ? 'R' : ''}${journal.text('code')}/${year}/`;
  return YEARLY.includes(journal.text('type'))
    ? { prefix: start, digits: 5 }
    : { prefix: `${start}${month}/`, digits: 4 };
}

function lastOfSeries(move: Recordset, prefix: string, except: readonly number[] = []): Recordset {
  const domain = [
    ['sequence_prefix', '=', prefix],
    ['journal_id', '=', move.related('journal_id').id],
    ['id', 'not in', except],
  ];
  return move.search(domain, { order: 'sequence_number desc', limit: 1 });
}

/** A number that the user gave stays, and the series goes on from it. */
export function numberOf(move: Recordset): Values {
  const { prefix, digits } = seriesOf(move);
  const name =
    move.text('name') ||
    prefix + String(lastOfSeries(move, prefix).number('sequence_number') + 1).padStart(digits, '0');
  const [, own = name, number = 0] = /^(.*?)(\d{1,9})$/s.exec(name) ?? [];
  const sameKind = own.replace(/\d/g, '0') === prefix.replace(/\d/g, '0');
  if (move.flag('posted_before') && sameKind && own !== prefix && move.text('sequence_prefix') === own) {
    throw new UserError(`The date ${move.text('date')} is outside the period of the number ${name}.`, {
      field: 'date',
    });
  }
  return { name, sequence_prefix: own, sequence_number: Number(number) };
}

export function checkNoGap(leaving: Recordset): void {
  for (const move of leaving.filter((one) => one.flag('posted_before'))) {
    const last = lastOfSeries(move, move.text('sequence_prefix'), leaving.ids);
    if (last.number('sequence_number') <= move.number('sequence_number')) continue;
    throw new UserError(`Deleting ${move.text('name')} would leave a gap in the numbers. Cancel it instead.`);
  }
}
