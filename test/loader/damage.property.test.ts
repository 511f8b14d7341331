import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readModule, zip } from '../conformance/lib/zip.mjs';
import { ESTATE, openSite } from '../support/site.js';

const SCRAPS = [
  '<',
  '>',
  '"',
  "'",
  '&',
  ',',
  '\n',
  '/',
  '.',
  '(',
  ']',
  ' ',
  '0',
  '-1',
  'x_',
  'False',
  'None',
  'id',
  '%(',
  '\0',
  'é',
  '{}',
  '[]',
];
const files = readModule(ESTATE);
const paths = Object.keys(files).filter((path) => /\.(xml|csv)$|__manifest__/.test(path));

const tokensOf = (text: string) => text.split(/(\w+)/);
const DAMAGES = [
  (text, at) => text.slice(0, at % text.length),
  (text, at, n) => text.slice(0, at % text.length) + text.slice((at % text.length) + (n % 40) + 1),
  (text, at, n) => text.slice(0, at % text.length) + SCRAPS[n % SCRAPS.length] + text.slice(at % text.length),
  (text, at) =>
    text
      .split('\n')
      .toSpliced(at % text.split('\n').length, 1)
      .join('\n'),
  (text, at, n) =>
    text
      .split('\n')
      .toSpliced(at % text.split('\n').length, 0, text.split('\n').at(n % text.split('\n').length))
      .join('\n'),
  (text, at, n) =>
    tokensOf(text)
      .with((at % (tokensOf(text).length - 1)) | 1, tokensOf(text)[(n % (tokensOf(text).length - 1)) | 1])
      .join(''),
  (text, at, n) => {
    const values = [...text.matchAll(/(?<=")[^"<>]*(?="[ />])|(?<=>)[^<>\n]+(?=<)/g)];
    const value = values[at % (values.length || 1)];
    const other = n % 2 ? SCRAPS[n % SCRAPS.length] : values[n % (values.length || 1)]?.[0];
    return value ? text.slice(0, value.index) + other + text.slice(value.index + value[0].length) : text;
  },
];

const place = fc.noBias(fc.nat(1_000_000));
const damagedFile = fc
  .tuple(fc.constantFrom(...paths), fc.constantFrom(0, 1, 2, 3, 3, 4, 5, 5, 6, 6, 6), place, place)
  .map(([path, kind, at, n]) => {
    return zip({ ...files, [path]: DAMAGES[kind](files[path].toString(), at, n) });
  });
const damagedZip = fc.tuple(place, fc.nat(255)).map(([at, byte]) => {
  const archive = zip(files);
  archive[at % archive.length] = byte;
  return byte % 8 ? archive : archive.subarray(0, at % archive.length);
});

test('random damage to the example ends in an install or a diagnostic, and never in half a module', async () => {
  const site = await openSite();
  site.deploy(ESTATE);
  const uninstall = () =>
    site.call('ir.module.module', 'button_immediate_uninstall', [
      site.call('ir.module.module', 'search', [[['name', '=', 'estate']]]),
    ]);
  const state = () => [site.instance.database.tableNames(), site.call('ir.model.data', 'search_count', [[]])];
  uninstall();
  const clean = state();
  const outcomes = new Set();
  const property = fc.property(
    fc.oneof({ arbitrary: damagedFile, weight: 6 }, { arbitrary: damagedZip, weight: 1 }),
    (archive) => {
      const { ok, diagnostics } = site.upload(archive, { demo: true });
      outcomes.add(ok);
      if (ok) uninstall();
      else expect(diagnostics.find(({ severity }) => severity === 'error').message).not.toMatch(/undefined|\[object/);
      expect(state()).toEqual(clean);
    },
  );
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 20261221),
    numRuns: Number(process.env.RUNS ?? 60),
    endOnFailure: true,
  });
  expect(outcomes.size).toBe(2);
}, 600_000);
