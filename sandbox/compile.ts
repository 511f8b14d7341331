import { compileJavaScript } from './javascript/compile.js';
import type { Compilation, Language, Mode } from './program.js';
import { compilePython } from './python/compile.js';

const KEPT_PROGRAMS = 5000;
const compilations = new Map<string, Compilation>();

/** The same source gives the same object, for as long as it is kept. */
export function compile(source: string, language: Language, mode: Mode): Compilation {
  const key = `${language} ${mode} ${source}`;
  let compilation = compilations.get(key);
  if (!compilation) {
    compilation = language === 'javascript' ? compileJavaScript(source, mode) : compilePython(source, mode);
    if (compilations.size >= KEPT_PROGRAMS) compilations.clear();
    compilations.set(key, compilation);
  }
  return compilation;
}
