// What `integration_token` gets, whatever it sends.
import { float, type Value, type Values } from 'inlay';

export const INTEGRATION_TOKEN = 'integration_token';
/** Real documents have ids of 16 digits. */
export const SAMPLE_ID = 1;

function feature(content: Value, x: number, y: number): Values {
  const candidate = { content, coords: [x, y, 0.12, 0.014, float(0)], page: 0 };
  return { selected_value: candidate, words: [candidate] };
}

function tax(x: number, y: number): Values {
  const candidate = { content: float(21), amount_type: 'percent', coords: [x, y, 0.04, 0.014, float(0)], page: 0 };
  return { selected_value: candidate, selected_values: [candidate], words: [candidate] };
}

export const SAMPLE: Values = {
  supplier: feature('Example Supplies B.V.', 0.2, 0.06),
  VAT_Number: feature('NL123456782B01', 0.2, 0.12),
  invoice_id: feature('INV-2024-0042', 0.8, 0.2),
  date: feature('2024-03-15 00:00:00', 0.8, 0.22),
  due_date: feature('2024-04-14 00:00:00', 0.8, 0.24),
  subtotal: feature(float(100), 0.86, 0.5),
  global_taxes: tax(0.7, 0.52),
  global_taxes_amount: feature(float(21), 0.86, 0.52),
  total: feature(float(121), 0.86, 0.54),
  currency: feature('EUR', 0.74, 0.54),
  iban: feature('NL91ABNA0417164300', 0.25, 0.92),
  SWIFT_code: feature(JSON.stringify({ bic: 'ABNANL2A', country_code: 'NL', verified_bic: false }), 0.55, 0.92),
  invoice_lines: [
    {
      product: feature('PAP-A4', 0.1, 0.4),
      description: feature('Paper, A4', 0.25, 0.4),
      quantity: feature(float(4), 0.42, 0.4),
      unit: feature('pcs', 0.48, 0.4),
      unit_price: feature(float(25), 0.58, 0.4),
      discount: { words: [] },
      taxes: tax(0.7, 0.4),
      subtotal: feature(float(100), 0.86, 0.4),
      total: feature(float(121), 0.86, 0.4),
    },
  ],
};
