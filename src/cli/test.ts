import type { Command } from 'commander';
import { formatResults, formatTotal } from '../loader/testing/results-text.js';
import type { TestResult } from '../loader/testing/run.js';
import { withModules } from './check.js';
import { option } from './options.js';
import { Refusal } from './refusal.js';
import type { WorkbenchFlags } from './workbench.js';

interface TestFlags extends WorkbenchFlags {
  only?: string;
}

async function test(paths: string[], flags: TestFlags): Promise<void> {
  const [{ Workbench }, { runTests }] = await Promise.all([
    import('./workbench.js'),
    import('../loader/testing/run.js'),
  ]);
  const bench = new Workbench(paths, flags);
  const tests: TestResult[] = [];
  await bench.each((env, source, report) => {
    const results = runTests(env, [source], report, flags.only);
    tests.push(...results.map((result) => ({ ...result, path: bench.onDisk(result.path) })));
  });
  const [ok, speaks] = [!bench.failed && tests.length > 0, flags.format !== 'json' && tests.length > 0];
  if (speaks) console.log(`${formatResults(tests)}\n`);
  bench.print(ok, { tests });
  if (speaks) console.log(formatTotal(tests));
  if (bench.failed) throw new Refusal('');
  if (flags.only && !ok) throw new Refusal(`No test has "${flags.only}" in its name or its path.`);
  if (!ok)
    throw new Refusal('There are no tests. A test is a function named test_… in a file such as tests/test_main.py.');
}

export function testCommand(program: Command): void {
  withModules(program.command('test').description("run a module's tests, with no server"))
    .addOption(option('--only <text>', 'run only the tests with this in their name or path'))
    .addOption(option('--demo', 'load the demo data first'))
    .addHelpText('after', '\nExample:\n  inlay test modules/examples/estate --only offer')
    .action(test);
}
