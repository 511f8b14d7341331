// Features in the form that the API gives them.
import { type Coordinates, coordinatesOf } from '../reading/page.js';
import { type Candidate, ranked } from './candidate.js';
import type { Line } from './line.js';
import type { Tax } from './taxes.js';

export type SimpleFeature =
  | 'supplier'
  | 'invoice_id'
  | 'date'
  | 'due_date'
  | 'total'
  | 'subtotal'
  | 'global_taxes_amount'
  | 'currency'
  | 'VAT_Number'
  | 'iban'
  | 'SWIFT_code';

export type Found = { content: string | number; coords: Coordinates; page: number; amount_type?: 'percent' };

/** A feature that was not found has no `selected_value`. */
export type FeatureResult = { selected_value?: Found; selected_values?: Found[]; words: Found[] };

export type Results = Record<SimpleFeature | 'global_taxes', FeatureResult> & {
  invoice_lines: Record<string, FeatureResult>[];
};

const CANDIDATES_SHOWN = 10;
const LINE_FEATURES = [
  'description',
  'product',
  'quantity',
  'unit',
  'unit_price',
  'discount',
  'taxes',
  'subtotal',
  'total',
] as const;

const atMidnight = (day: string | number): string => `${day} 00:00:00`;
const FORMS: Partial<Record<string, (content: string | number) => string>> = {
  date: atMidnight,
  due_date: atMidnight,
  // There is no directory of banks to look it up in.
  SWIFT_code: (bic) => JSON.stringify({ bic, country_code: String(bic).slice(4, 6), verified_bic: false }),
};

function found({ content, span }: Candidate): Found {
  return { content, coords: coordinatesOf(span, span.row.page), page: span.row.page.number };
}

function featureResult(name: string, candidates: Candidate[]): FeatureResult {
  const words = ranked(candidates)
    .slice(0, CANDIDATES_SHOWN)
    .map((one) => found({ ...one, content: FORMS[name]?.(one.content) ?? one.content }));
  return { selected_value: words[0], words };
}

function taxResult(all: Candidate[], applied: Candidate[]): FeatureResult {
  const rate = (tax: Candidate): Found => ({ ...found(tax), amount_type: 'percent' });
  const selected = applied.map(rate);
  return {
    selected_value: selected[0],
    selected_values: selected,
    words: [...new Set([...applied, ...all])].map(rate),
  };
}

function lineResult(line: Line): Record<string, FeatureResult> {
  const entries = LINE_FEATURES.map((name) => {
    const candidates = line[name] ? [line[name]] : [];
    return [name, name === 'taxes' ? taxResult(candidates, candidates) : featureResult(name, candidates)];
  });
  return Object.fromEntries(entries);
}

export function resultsOf(
  candidates: Record<SimpleFeature, Candidate[]>,
  taxes: Tax[],
  applied: Tax[],
  lines: Line[],
): Results {
  const simple = Object.entries(candidates).map(([name, list]) => [name, featureResult(name, list)]);
  return {
    ...Object.fromEntries(simple),
    global_taxes: taxResult(taxes, applied),
    invoice_lines: lines.map(lineResult),
  };
}
