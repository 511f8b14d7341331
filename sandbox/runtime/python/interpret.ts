// Evaluates expressions where code cannot be made from text, as in a page with a content security policy.

import type { Problem } from '../../program.js';
import { type Parsed, parsePython } from '../../python/parser.js';
import type { Trees } from '../../python/syntax.js';
import type { Value } from '../object.js';
import { type PyException, pyError } from './errors.js';
import { Environment } from './interpreter/environment.js';
import { evaluate } from './interpreter/expressions.js';
import type { Scope } from './variables.js';

const MOST_CACHED = 2000;
/** A list evaluates the same few expressions for every row. */
const cache = new Map<string, Parsed<Trees['eval']>>();

function parse(source: string): Parsed<Trees['eval']> {
  const parsed = cache.get(source) ?? parsePython(source, 'eval');
  if (cache.size >= MOST_CACHED) cache.clear();
  cache.set(source, parsed);
  return parsed;
}

function syntaxError(problems: Problem[]): PyException {
  const error = pyError('SyntaxError', problems.map(({ message }) => message.replace(/^\w+Error: /, '')).join('; '));
  error.line = problems[0]?.line;
  return error;
}

/**
 * The value of an expression, as `runPython` would give it. It throws only a PyException, a SyntaxError where the
 * compiler would give problems, or an Abort. It sets no limit on time or memory.
 */
export function interpret(source: string, scope: Scope): Value {
  const parsed = parse(source);
  if (!parsed.ok) throw syntaxError(parsed.problems);
  return new Environment({ analysis: parsed.analysis, globals: scope, evaluate }).evaluate(parsed.tree.value);
}
