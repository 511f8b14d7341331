import type { Mode, Problem } from '../program.js';
import { type Analysis, analyze } from './analysis.js';
import { childrenOf, rootsOf } from './children.js';
import { byPosition, Fault, problemAt, problemOf, syntaxFault } from './faults.js';
import { arithmetic, disjunction, expression } from './grammar/expressions.js';
import { expressionList } from './grammar/lists.js';
import { Reader, type Rules } from './grammar/reader.js';
import { statement } from './grammar/statements.js';
import type { Statement, Tree, Trees } from './syntax.js';
import { tokenize } from './tokens/tokenizer.js';

export type Parsed<Result extends Tree = Tree> =
  { ok: true; tree: Result; analysis: Analysis } | { ok: false; problems: Problem[] };

/** `fault` is the problem that stopped the reading, if one did. */
type Attempt = { problems: Problem[] } & ({ tree: Tree; fault?: undefined } | { fault: Problem });

const RULES: Rules = { expression, disjunction, arithmetic };

/** A chain such as `a.b().c()` is flat as text but deep as a tree, and everything that walks a tree recurses. */
const DEEPEST_TREE = 500;

function readScript(reader: Reader): Tree {
  const lines: Statement[][] = [];
  while (!reader.at('END')) lines.push(statement(reader));
  return { mode: 'exec', body: lines.flat() };
}

function readExpression(reader: Reader): Tree {
  if (reader.at('END')) throw syntaxFault(reader.token, 'expected an expression');
  const value = expressionList(reader);
  reader.expect('NEWLINE');
  reader.expect('END');
  return { mode: 'eval', value };
}

function checkDepth(tree: Tree): void {
  let level = rootsOf(tree);
  for (let depth = 0; level[0]; depth++) {
    if (depth > DEEPEST_TREE) {
      const message = `The script is nested too deeply: more than ${DEEPEST_TREE} operations apply one to another`;
      throw new Fault(problemAt(level[0], message, 'Keep a part of the expression in a variable.'));
    }
    level = level.flatMap(childrenOf);
  }
}

function attempt(text: string, margin: string, mode: Mode): Attempt {
  const reader = new Reader(text, tokenize(text, margin), RULES);
  try {
    const tree = mode === 'eval' ? readExpression(reader) : readScript(reader);
    checkDepth(tree);
    return { tree, problems: reader.problems };
  } catch (thrown) {
    return { fault: problemOf(thrown), problems: reader.problems };
  }
}

/** Reads the text as stripped, and failing that as dedented. Where both fail, the one that got further is right. */
function bestAttempt(source: string, mode: Mode): Attempt {
  const text = source.replace(/\r\n?/g, '\n').trimEnd();
  const stripped = attempt(text, '', mode);
  const margin = stripped.fault && /^[ \t]*(?=[^\s#])/m.exec(text)?.[0];
  if (!stripped.fault || !margin) return stripped;
  const dedented = attempt(text, margin, mode);
  return dedented.fault && byPosition(dedented.fault, stripped.fault) < 0 ? stripped : dedented;
}

function parse(source: string, mode: Mode): Parsed {
  const best = bestAttempt(source, mode);
  if (best.fault) return { ok: false, problems: [...best.problems, best.fault].sort(byPosition) };
  const analysis = analyze(best.tree);
  const problems = [...best.problems, ...analysis.problems].sort(byPosition);
  return problems.length > 0 ? { ok: false, problems } : { ok: true, tree: best.tree, analysis };
}

/** Gives the tree of a script that breaks no rule, or else every independent problem. Never throws. */
export function parsePython<Chosen extends Mode>(source: string, mode: Chosen): Parsed<Trees[Chosen]> {
  try {
    return parse(source, mode) as Parsed<Trees[Chosen]>;
  } catch (thrown) {
    return { ok: false, problems: [problemOf(thrown)] };
  }
}
