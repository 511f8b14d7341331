import { getCountrySpecifications, isValidBIC, isValidIBAN, ValidationErrorsIBAN, validateIBAN } from 'ibantools';
import { matches, spanOf } from '../layout/rows.js';
import { isUnder, type Sheet } from '../layout/sheet.js';
import type { Candidate } from './candidate.js';

const COUNTRIES = getCountrySpecifications();
const DIGITS: Record<string, string> = { O: '0', I: '1', L: '1', S: '5', B: '8', Z: '2' };
const LETTERS: Record<string, string> = { 0: 'O', 1: 'I', 5: 'S', 8: 'B' };

/** The ways to undo OCR's confusion of letters and digits. A checksum then picks the true one. */
export function respellings(code: string): string[] {
  const digits = (text: string): string => text.replace(/[OILSBZ]/g, (letter) => DIGITS[letter] ?? letter);
  const bank = code.slice(4, 8).replace(/[0158]/g, (digit) => LETTERS[digit] ?? digit);
  const country = code.slice(0, 2);
  return [
    code,
    country + code.slice(2).replaceAll('O', '0'),
    country + digits(code.slice(2)),
    // A Dutch VAT number has a B among its digits.
    `${country}${digits(code.slice(2, -3))}${code.slice(-3).replace(/^8/, 'B')}`,
    country + digits(code.slice(2, 4)) + bank + digits(code.slice(8)),
  ];
}

/** The national check digits inside an IBAN are not asked for: its own two say that it was read rightly. */
function hasIbanChecksum(iban: string): boolean {
  const { WrongAccountBankBranchChecksum } = ValidationErrorsIBAN;
  return isValidIBAN(iban) || validateIBAN(iban).errorCodes.every((code) => code === WrongAccountBankBranchChecksum);
}

export function ibans(sheet: Sheet): Candidate<string>[] {
  return matches(sheet.rows, /(?<=^|[^A-Z]|IBAN)[A-Z]{2}(?= ?[\dOIS]{2})/g).flatMap(([start]) => {
    const length = COUNTRIES[start.text]?.chars;
    // OCR that cannot tell a nought from an O may give both.
    const rest = start.row.text.slice(start.start).replace(/(?<=[A-Z])0O(?=\d)/, 'O');
    const printed = length && new RegExp(`^(?:[ \\t.-]?[A-Za-z\\d]){${length}}(?!\\d)`).exec(rest)?.[0];
    const content = printed && respellings(printed.replace(/\W/g, '').toUpperCase()).find(hasIbanChecksum);
    if (!printed || !content) return [];
    const span = spanOf(start.row, start.start, start.start + printed.length);
    const isDebited = /mandat|lastschrift|abgebucht|prelev|incasso|direct debit/.test(span.row.plain);
    return [{ content, span, score: isDebited || isUnder(sheet, span, 'buyer', 4) ? 1 : 5 }];
  });
}

/** A BIC has no checksum, so it needs a label, or the country of an IBAN nearby. */
export function bics(sheet: Sheet, accounts: Candidate<string>[]): Candidate<string>[] {
  return matches(sheet.rows, /\b(?!BIC |SWIFT)[A-Z]{4} ?[A-Z]{2} ?[A-Z\d]{2}(?: ?[A-Z\d]{3})?\b/g).flatMap(([span]) => {
    const content = span.text.replace(/ BIC$/, '').replaceAll(' ', '');
    const besideIban = accounts.some(
      (iban) => Math.abs(iban.span.row.index - span.row.index) <= 2 && iban.content.startsWith(content.slice(4, 6)),
    );
    const score = sheet.labels.score(span, { bic: 8 }) + (besideIban && !span.text.includes(' ') ? 5 : 0) - 4;
    return isValidBIC(content) ? [{ content, span, score }] : [];
  });
}
