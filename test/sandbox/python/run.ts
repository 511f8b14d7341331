import { runInThisContext } from 'node:vm';
import type { Mode, Problem } from '../../../sandbox/program.js';
import { compilePython } from '../../../sandbox/python/compile.js';
import { PyException, repr, runPython, str } from '../../../sandbox/runtime/python/index.js';

export function problemsOf(source: string, mode: Mode = 'exec'): Problem[] {
  const compilation = compilePython(source, mode);
  return compilation.ok ? [] : compilation.problems;
}

export function run(source: string, mode: Mode, scope = new Map()) {
  const compilation = compilePython(source, mode);
  if (!compilation.ok) throw new Error(compilation.problems[0]?.message);
  return runPython(runInThisContext(compilation.code), scope);
}

/** The `repr` of the value, or the exception as the last line of a traceback shows it. */
export function shown(attempt): string {
  try {
    return repr(attempt());
  } catch (error) {
    if (error instanceof PyException) return `${error.type.name}: ${str(error)}`;
    throw error;
  }
}

export function evaluated(expression: string): string {
  return shown(() => run(expression, 'eval'));
}

/** What a script leaves in `result`. */
export function resultOf(script: string, scope = new Map()): string {
  return shown(() => {
    run(script, 'exec', scope);
    return scope.get('result') ?? null;
  });
}
