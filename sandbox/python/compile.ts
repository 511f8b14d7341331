import type { Compilation, Mode } from '../program.js';
import { builtins } from '../runtime/python/builtins.js';
import { problemOf } from './faults.js';
import { generate } from './generate/program.js';
import { parsePython } from './parser.js';

/** Checks a Python script and translates it for `runPython`. Never throws. */
export function compilePython(source: string, mode: Mode): Compilation {
  const parsed = parsePython(source, mode);
  if (!parsed.ok) return parsed;
  try {
    const freeNames = parsed.analysis.globals.filter(({ name }) => !builtins.has(name));
    return { ok: true, language: 'python', code: generate(parsed.tree, parsed.analysis), freeNames };
  } catch (thrown) {
    return { ok: false, problems: [problemOf(thrown)] };
  }
}
