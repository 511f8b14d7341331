// The kinds of journal entry, and what follows from each.
import type { Recordset } from 'inlay';

export const MOVE_TYPES = [
  ['entry', 'Journal Entry'],
  ['out_invoice', 'Customer Invoice'],
  ['out_refund', 'Customer Credit Note'],
  ['in_invoice', 'Vendor Bill'],
  ['in_refund', 'Vendor Credit Note'],
  ['out_receipt', 'Sales Receipt'],
  ['in_receipt', 'Purchase Receipt'],
] as const;

export function isSale(move: Recordset): boolean {
  return move.text('move_type').startsWith('out_');
}

export function isPurchase(move: Recordset): boolean {
  return move.text('move_type').startsWith('in_');
}

/** Credit notes, bills and receipts count. */
export function isInvoice(move: Recordset): boolean {
  return isSale(move) || isPurchase(move);
}

export function isRefund(move: Recordset): boolean {
  return move.text('move_type').endsWith('_refund');
}

/** Whether it brings money in: a customer's invoice, or a vendor's credit note. */
export function isInbound(move: Recordset): boolean {
  return isInvoice(move) && isSale(move) !== isRefund(move);
}

/** The sign of the balance that a positive price books. */
export function directionOf(move: Recordset): number {
  return isInbound(move) ? -1 : 1;
}

export function itemsOf(move: Recordset, ...types: string[]): Recordset {
  return move.related('line_ids').filter((item) => types.includes(item.text('display_type')));
}

/** The items that book an amount: all but sections and notes. */
export function bookedItems(move: Recordset): Recordset {
  return itemsOf(move, 'product', 'tax', 'payment_term');
}

/** The lines that the user wrote. Taxes and payment terms follow from them again. */
export function ownLines(move: Recordset): Recordset {
  return move
    .related('line_ids')
    .filter((item) => !item.flag('derived_amount') && item.text('display_type') !== 'payment_term');
}
