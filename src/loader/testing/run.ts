// Runs the `test_*` functions of a module's `tests/*.py`.
import type { Environment } from '../../orm/environment.js';
import { InlayError, LimitError, ScriptError } from '../../orm/errors.js';
import { syncTables } from '../../orm/schema.js';
import type { Report } from '../diagnostics.js';
import type { ModuleFiles } from '../files/module-files.js';
import { decodeText } from '../files/text.js';
import { checkpoint } from './checkpoint.js';
import { compileTests, type TestCase } from './program.js';
import { type Trace, testScope } from './scope.js';

export interface TestResult {
  /** `module/tests/file.py` */
  path: string;
  name: string;
  passed: boolean;
  /** What it printed. */
  output: string[];
}

interface Test extends TestCase {
  module: string;
  path: string;
}

function testsIn(module: string, path: string, code: string, report: Report): Test[] {
  if (/^class\s/m.test(code) && !/^def test_/m.test(code)) {
    const message = 'The tests in classes are not run.';
    report.warn({ code: 'test-skipped', path, message, hint: 'Write each test as a function: def test_name():' });
    return [];
  }
  if (!/^\s*def /m.test(code)) return [];
  const file = compileTests(code);
  if (!file.ok) {
    for (const { line, message, hint } of file.problems) report.error({ code: 'script', path, line, message, hint });
    return [];
  }
  if (!file.cases.length) report.warn({ code: 'test-skipped', path, message: 'No function here is named test_….' });
  return file.cases.map((one) => ({ ...one, module, path }));
}

function testsOf({ name, files }: ModuleFiles, report: Report): Test[] {
  const own = [...files].filter(([file]) => /^tests\/[^/]+\.py$/.test(file));
  return own
    .sort(([first], [second]) => (first < second ? -1 : 1))
    .flatMap(([file, bytes]) => {
      const path = `${name}/${file}`;
      return testsIn(name, path, decodeText(bytes, path, report), report);
    });
}

function describe(error: InlayError): string {
  return error instanceof ScriptError ? error.fullMessage : `${error.name}: ${error.fullMessage}`;
}

/** Gives the failure, with the line of the test's file on which it happened. */
function attempt(env: Environment, test: Test, trace: Trace): { error: InlayError; line: number } | undefined {
  let { line } = test;
  const failedAt = (raised: number | undefined): void => {
    line = raised || trace.line || test.line;
  };
  try {
    env.transaction.scripts.run({ code: '', program: test.program, failedAt }, testScope(env, test.module, trace));
    return undefined;
  } catch (error) {
    if (!(error instanceof InlayError)) throw error;
    return { error, line };
  }
}

/** `last` tells that the transaction is of no more use. */
function runTest(env: Environment, test: Test, report: Report): TestResult & { last: boolean } {
  const { path, name } = test;
  const { generation } = env.registry;
  const undo = checkpoint(env, 'test');
  const trace: Trace = { output: [] };
  let failure = attempt(env, test, trace);
  if (env.registry.generation !== generation) {
    const error = new LimitError('A test may not change models or fields, since that cannot be rolled back.');
    failure = { error, line: test.line };
  }
  const last = failure?.error instanceof LimitError;
  if (failure) {
    const hint = last ? 'The tests after it were not run.' : undefined;
    report.error({
      code: 'test-failed',
      path,
      line: failure.line,
      message: `${name}: ${describe(failure.error)}`,
      hint,
    });
  }
  if (!last) undo();
  return { path, name, passed: !failure, output: trace.output, last };
}

/**
 * Runs the tests of installed modules as the administrator, and undoes each. Failures go to the report, and the caller
 * must then roll back. With `only`, a test runs if its file's path or its name holds that text.
 */
export function runTests(given: Environment, modules: readonly ModuleFiles[], report: Report, only = ''): TestResult[] {
  const env = given.withUser(given.find('base.user_admin')?.id ?? given.uid).replaceContext({});
  const tests = modules.flatMap((module) => testsOf(module, report));
  const results: TestResult[] = [];
  // A table that was first made inside a test would be undone with it.
  syncTables(env);
  for (const test of tests.filter(({ path, name }) => path.includes(only) || name.includes(only))) {
    const { last, ...result } = runTest(env, test, report);
    results.push(result);
    if (last) break;
  }
  return results;
}
