import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readForm } from '../../src/server/form.js';

const text = fc.string({ unit: fc.constantFrom(...'ab é"%;=/\'-€😀'), minLength: 1 });
const content = fc.string({ unit: fc.constantFrom('a', 'é', '\r\n', '--', '\0', 'x'.repeat(70_000)), maxLength: 20 });
const parts = fc.array(fc.tuple(text, content, fc.option(text)), { minLength: 1, maxLength: 4 });

async function posted(entries) {
  const data = new FormData();
  for (const [name, value, file] of entries) data.append(name, file === null ? value : new File([value], file));
  const request = new Request('http://localhost', { method: 'POST', body: data });
  return { headers: Object.fromEntries(request.headers), body: Buffer.from(await request.arrayBuffer()) };
}

test('a form arrives as it was posted', () =>
  fc.assert(
    fc.asyncProperty(parts, async (entries) => {
      const { form, files } = await readForm(await posted(entries));
      expect([...form]).toEqual(entries.filter(([, , file]) => file === null).map((entry) => entry.slice(0, 2)));
      expect(files.map(({ field, bytes, name }) => [field, `${bytes}`, name])).toEqual(
        entries.filter(([, , file]) => file !== null),
      );
    }),
    { seed: 1, numRuns: 100 },
  ));

test('a form that is cut off anywhere is refused', async () => {
  const request = await posted([
    ['login', 'admin', null],
    ['file', 'text', 'a.zip'],
  ]);
  for (let length = 0; length < request.body.length - 2; length++)
    await expect(readForm({ ...request, body: request.body.subarray(0, length) })).rejects.toThrow('cut off');
});
