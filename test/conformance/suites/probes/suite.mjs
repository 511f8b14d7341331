// Short probes of the ORM. Each line of a file is a script of its own, which is rolled back; its last statement is the result.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { garage } from './garage.mjs';

const RECORDED = ['recordsets', 'searching', 'grouping', 'writing', 'forms', 'translations', 'access', 'transfer'];

export default async function ({ admin, see, must, path }) {
  await see('the module deploys', () => admin.deploy(garage));
  const french = await admin.call('res.lang', 'search', [[['code', '=', 'fr_FR']]], {
    context: { active_test: false },
  });
  await admin.call('res.lang', 'write', [french, { active: true }]);

  const read = (name) => readFileSync(path(`${name}.py`), 'utf8');
  const probes = (name) => read(name).match(/^[^#\n].*/gm);
  const run = (probe) => {
    const statements = probe.split('; ');
    const result = `result = show([${statements.pop()}])`;
    return admin.python([read('prelude'), ...statements, result].join('\n'));
  };
  for (const probe of RECORDED.flatMap(probes)) await see(probe, () => run(probe));

  // Answers are recorded from a server that does not keep Inlay's own promises.
  if (process.argv.includes('--record')) return;
  for (const probe of probes('promises')) await must(probe, async () => assert.equal(await run(probe), '[True]'));
  for (const probe of probes('refusals')) await must(probe, () => assert.rejects(run(probe), { kind: 'AccessError' }));
}
