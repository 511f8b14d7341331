// Measures invoice extraction on a built checkout: node test/bench/extraction.mjs [--cache DIR] [--misses] FOLDER...
import { createHash } from 'node:crypto';
import { existsSync, globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { importSource } from '../support/source.mjs';
import { expectedOf } from './extraction-expected.mjs';

const part = (path) => importSource(`modules/invoice_extract/${path}.ts`);
const { bare } = await part('features/candidate');
const { extract } = await part('features/extract');
const { nameKey } = await part('features/supplier');
const { readFile } = await part('reading/read');

const { values: options, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { cache: { type: 'string' }, misses: { type: 'boolean' } },
});
if (!folders.length) {
  console.error('Give one or more folders of invoices.');
  process.exit(2);
}

const selected = (feature) => feature.selected_value?.content;
// Factur-X gives a credit note's amounts without the sign that its page may show.
const amount = (value) => Math.abs(Number(value)).toFixed(2);
const amounts = (values) => values.map(amount).sort().join(' ');
const text = (value) => String(value).replace(/^#|\s/g, '');
const day = (value) => String(value).slice(0, 10);

/** For each feature, the form in which two values must be equal, and how to get the one that was found. */
const FEATURES = {
  total: [amount],
  date: [day],
  invoice_id: [text],
  due_date: [day],
  subtotal: [amount],
  global_taxes_amount: [amount],
  global_taxes: [amounts, (feature) => feature.selected_values.map(({ content }) => content)],
  currency: [text],
  supplier: [(name) => nameKey(String(name))],
  VAT_Number: [(number) => bare(String(number))],
  iban: [text],
  SWIFT_code: [text, (feature) => JSON.parse(selected(feature) ?? '{}').bic],
  invoice_lines: [amounts, (lines) => lines.map((line) => selected(line.subtotal)).filter(Boolean)],
};

/** OCR is slow, so its words can be kept while the rules are worked on. */
async function pagesOf(path) {
  const file = readFileSync(path);
  const kept = options.cache && join(options.cache, `${createHash('sha1').update(file).digest('hex')}.json`);
  if (kept && existsSync(kept)) return JSON.parse(readFileSync(kept, 'utf8'));
  const pages = await readFile(file).catch(() => []);
  if (kept) {
    mkdirSync(options.cache, { recursive: true });
    writeFileSync(kept, JSON.stringify(pages));
  }
  return pages;
}

const marks = [];
for (const path of folders.flatMap((folder) => globSync(`${folder}/**/*.{pdf,png,jpg,jpeg,bmp}`).sort())) {
  const expected = await expectedOf(path);
  if (!expected) {
    console.error(`${path} has no expected values, and is left out.`);
    continue;
  }
  const pages = await pagesOf(path);
  const results = extract(pages);
  const source = pages[0]?.scanned ? 'OCR' : 'text';
  for (const [name, [form, get = selected]] of Object.entries(FEATURES)) {
    if ((expected[name] ?? '') === '') continue;
    const found = get(results[name]);
    const right = found !== undefined && form(found) === form(expected[name]);
    marks.push({ name, source, right });
    if (!right && options.misses) console.log(`${basename(path)}: ${name} is ${expected[name]}, not ${found}`);
  }
}

function share(some) {
  const right = some.filter((mark) => mark.right).length;
  return some.length ? `${right}/${some.length} (${Math.round((100 * right) / some.length)}%)` : '';
}

console.log('| Feature | Text layer | OCR | All |\n|---|--:|--:|--:|');
for (const name of Object.keys(FEATURES)) {
  const own = marks.filter((mark) => mark.name === name);
  const bySource = ['text', 'OCR'].map((source) => share(own.filter((mark) => mark.source === source)));
  console.log(`| \`${name}\` | ${bySource.join(' | ')} | ${share(own)} |`);
}
