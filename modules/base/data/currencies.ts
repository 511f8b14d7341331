// The currencies of ISO 4217.
import type { Recordset, Values } from 'inlay';
import { createMissing, idsBy, requireData } from './standard.js';

const ACTIVE = ['USD', 'EUR'];
/** The codes for tests and for no currency, which modules take for their own. */
const RESERVED = ['XTS', 'XXX'];
/** The symbol follows the amount in the other currencies. */
const SYMBOL_FIRST = new Set(
  'USD GBP JPY CNY INR CAD AUD NZD MXN BRL ARS CLP COP PEN HKD SGD KRW TWD PHP IDR MYR ZAR NGN KES ILS CHF'.split(' '),
);

export function loadCurrencies(model: Recordset): void {
  const { currencies }: typeof import('countries-list/currencies') = requireData('countries-list/currencies');
  const known = idsBy(model, 'name');
  const wanted = new Map<string, Values>(ACTIVE.map((code) => [code, {}]));
  for (const [code, { name, symbol, decimals }] of Object.entries(currencies)) {
    wanted.set(code, {
      name: code,
      full_name: name,
      symbol: SYMBOL_FIRST.has(code) && symbol.endsWith('$') ? '$' : symbol || code,
      position: SYMBOL_FIRST.has(code) ? 'before' : 'after',
      rounding: Number(`1e-${decimals}`),
      active: ACTIVE.includes(code),
    });
  }
  for (const code of [...known.keys(), ...RESERVED]) wanted.delete(code);
  createMissing(model, wanted);
}
