// The service's results, narrowed to what a bill needs. Another server may have sent them, so nothing is assumed.
import { stringifyJson, type Value } from 'inlay';
import { z } from 'zod';

function feature<Content>(content: z.ZodType<Content>): z.ZodType<Content | undefined> {
  const selected = z.object({ selected_value: z.object({ content }) });
  return selected
    .transform(({ selected_value: chosen }): Content | undefined => chosen.content)
    .optional()
    .catch(undefined);
}

const text = feature(z.string().max(1000));
const number = feature(z.number());
const day = feature(
  z
    .string()
    .transform((moment) => moment.slice(0, 10))
    .pipe(z.iso.date()),
);
const rates = z
  .object({ selected_values: z.array(z.object({ content: z.number() })) })
  .transform(({ selected_values: chosen }) => chosen.map(({ content }) => content))
  .catch([]);

const LINE = z.object({
  description: text,
  quantity: number,
  unit_price: number,
  discount: number,
  subtotal: number,
  taxes: rates,
});

const READING = z.object({
  supplier: text,
  VAT_Number: text,
  iban: text,
  invoice_id: text,
  currency: text,
  date: day,
  due_date: day,
  total: number,
  subtotal: number,
  global_taxes: rates,
  invoice_lines: z.array(LINE).catch([]),
});

export type Reading = z.infer<typeof READING>;
export type ReadLine = z.infer<typeof LINE>;

export function readingOf(results: Value | undefined): Reading | undefined {
  return z.array(READING).safeParse(JSON.parse(stringifyJson(results ?? null))).data?.[0];
}
