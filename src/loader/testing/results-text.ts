import type { TestResult } from './run.js';

/** A test could redraw the terminal with these. */
const UNPRINTABLE = /[^\P{Cc}\n\t]/gu;

function resultLines({ name, passed, output }: TestResult): string[] {
  const printed = output.flatMap((text) => text.split('\n')).map((line) => `       | ${line}`);
  return [`  ${passed ? 'ok  ' : 'FAIL'} ${name}`, ...printed];
}

/** Each file with its tests, and what they printed. */
export function formatResults(results: readonly TestResult[]): string {
  const files = [...Map.groupBy(results, ({ path }) => path)];
  const lines = files.flatMap(([path, own]) => [path, ...own.flatMap(resultLines)]);
  return lines.join('\n').replace(UNPRINTABLE, '\ufffd');
}

export function formatTotal(results: readonly TestResult[]): string {
  if (!results.length) return 'There are no tests to run.';
  const failed = results.filter(({ passed }) => !passed).length;
  const total = results.length === 1 ? '1 test' : `${results.length} tests`;
  return failed ? `${failed} of ${total} failed.` : `${total} passed.`;
}
