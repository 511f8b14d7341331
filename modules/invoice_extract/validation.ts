// The form of the values that `validate` takes.
import { stringifyJson, type Value } from 'inlay';
import { z } from 'zod';
import type { Validated } from './features/extract.js';

/** A client sends `false` or nothing for a value that the invoice does not have. */
const absent = z.literal([false, null, '']);
const feature = (content: z.ZodType): z.ZodType => z.looseObject({ content: z.union([content, absent]) }).optional();

const text = feature(z.union([z.string().max(500), z.number()]));
const amount = feature(z.number());
const day = feature(z.string().refine((value) => z.iso.date().safeParse(value.slice(0, 10)).success));
const figure = z.union([z.number(), absent]).optional();
const wording = z.union([z.string(), absent]).optional();
const taxType = z.enum(['fixed', 'percent']);

const globalTax = z.looseObject({
  amount: z.number(),
  tax_amount: z.number(),
  tax_amount_type: taxType,
  tax_price_include: z.boolean().optional(),
});

const line = z.looseObject({
  description: wording,
  product: wording,
  quantity: figure,
  unit_price: figure,
  taxes_amount: figure,
  subtotal: figure,
  total: figure,
  taxes: z
    .array(z.looseObject({ amount: z.number(), type: taxType, price_include: z.boolean().optional() }))
    .optional(),
});

const TAUGHT = {
  supplier: text,
  invoice_id: text,
  currency: text,
  VAT_Number: text,
  iban: text,
  date: day,
  due_date: day,
  total: amount,
  subtotal: amount,
  global_taxes_amount: amount,
};

const VALUES = z
  .object({
    ...TAUGHT,
    merged_lines: z.boolean().optional(),
    merged_line: z.boolean().optional(),
    global_taxes: feature(z.array(globalTax)),
    invoice_lines: z.looseObject({ lines: z.array(line) }).optional(),
  })
  .catchall(text);

/** The values that teach something, or else the first thing that is wrong with them. */
export function readValidation(given: Value | undefined): Validated | string {
  const checked = VALUES.safeParse(JSON.parse(stringifyJson(given ?? null)));
  if (!checked.success)
    return `The form of ${['values', ...(checked.error.issues[0]?.path ?? [])].join('.')} is wrong.`;
  const values = checked.data as Record<string, { content: string | number | false | null } | undefined>;
  const entries = Object.entries(TAUGHT).flatMap(([name, form]) => {
    const content = values[name]?.content;
    if (!content && content !== 0) return [];
    return [[name, form === amount ? content : String(content).slice(0, form === day ? 10 : undefined)]];
  });
  return Object.fromEntries(entries);
}
