import { type AnyNode, type Comment, type Options, parse } from 'acorn';
import type { Compilation, Mode, NameUse, Problem } from '../program.js';
import { builtinNames, exceptionNames } from './builtins.js';
import { checkTree, TOO_DEEP } from './check.js';
import { generate } from './generate.js';
import { type Names, resolveNames } from './names.js';
import { lineOf } from './tree.js';

/** Imports and `await` are parsed so that the checker can refuse them in its own words. */
const OPTIONS: Options = {
  ecmaVersion: 2025,
  strict: true,
  locations: true,
  preserveParens: true,
  allowImportExportEverywhere: true,
  allowAwaitOutsideFunction: true,
};

const KNOWN_NAMES = new Set([...builtinNames, ...exceptionNames, 'globalThis']);

function withoutComments(source: string, comments: Comment[]): string {
  let text = '';
  let position = 0;
  for (const { start, end } of comments) {
    text += source.slice(position, start) + source.slice(start, end).replace(/./g, ' ');
    position = end;
  }
  return text + source.slice(position);
}

function freeNamesOf(names: Names): NameUse[] {
  const uses = new Map<string, NameUse>();
  for (const node of names.free) {
    const { name } = node;
    if (!uses.has(name) && !KNOWN_NAMES.has(name) && !names.assigned.has(name))
      uses.set(name, { name, line: lineOf(node) });
  }
  return [...uses.values()];
}

function syntaxProblem(error: unknown, source: string): Problem {
  const text = error instanceof Error ? error.message : String(error);
  const [, message = text, line = '1', column = '0'] = /^(.*) \((\d+):(\d+)\)$/s.exec(text) ?? [];
  const lastLine = source.split(/\r\n?|[\n\u2028\u2029]/).length;
  const place = { line: Math.min(Number(line), lastLine), column: Number(column) + 1 };
  if (error instanceof RangeError || message.includes('stack space')) return { ...place, message: TOO_DEEP };
  return { ...place, message: `Invalid JavaScript: ${message}` };
}

/** The expression inside the parentheses that `eval` mode puts around the source. */
function soleExpression(statements: AnyNode[]): AnyNode {
  const [statement] = statements;
  if (statements.length === 1 && statement?.type === 'ExpressionStatement') {
    if (statement.expression.type === 'ParenthesizedExpression') return statement.expression.expression;
  }
  throw new SyntaxError('Expected one expression');
}

function translate(source: string, mode: Mode): Compilation {
  const given = mode === 'eval' ? `(${source.trimEnd().replace(/;$/, '')}\n)` : source;
  const comments: Comment[] = [];
  const program = parse(given, { ...OPTIONS, onComment: comments });
  const root = mode === 'eval' ? soleExpression(program.body) : program;
  const text = withoutComments(given, comments);
  const problems = checkTree(root, text);
  if (problems.length > 0) return { ok: false, problems };
  const names = resolveNames(root);
  const code = generate(root, text, names);
  // Bodies end up inside blocks, where declaring one function twice is an error: report it now and not when it runs.
  parse(code, { ecmaVersion: OPTIONS.ecmaVersion });
  return { ok: true, language: 'javascript', code, freeNames: freeNamesOf(names) };
}

/** Checks a JavaScript script and translates it for `runJavaScript`. Never throws. */
export function compileJavaScript(source: string, mode: Mode): Compilation {
  try {
    return translate(source, mode);
  } catch (error) {
    return { ok: false, problems: [syntaxProblem(error, source)] };
  }
}
