// From a file of tests to one program for each test.
import type { Problem, Program } from '../../../sandbox/program.js';
import { analyze } from '../../../sandbox/python/analysis.js';
import { childrenOf } from '../../../sandbox/python/children.js';
import { generate } from '../../../sandbox/python/generate/program.js';
import { parsePython } from '../../../sandbox/python/parser.js';
import type { Expression, Node, Position, Statement, StatementOf } from '../../../sandbox/python/syntax.js';

/** The host cannot call a script's function, so this part is Python. */
const PRELUDE = `
def raises(kind, function, text=''):
    if isinstance(kind, str) or not callable(function):
        raise TypeError('raises() takes an exception class and a function: raises(UserError, lambda: ...)')
    _mark()
    try:
        function()
        flush()
    except kind as error:
        _undo()
        assert text in str(error), f'the error says {str(error)!r}, without {text!r}'
        return error
    raise AssertionError('no error was raised')
`;

export interface TestCase {
  name: string;
  line: number;
  program: Program;
}

export type TestFile = { ok: true; cases: TestCase[] } | { ok: false; problems: Problem[] };

function everyNode(node: Node): Node[] {
  return [node, ...childrenOf(node).flatMap(everyNode)];
}

function statementsOf(code: string, line: number): Statement[] {
  const parsed = parsePython(code, 'exec');
  if (!parsed.ok) throw new Error(`${code} is not Python.`);
  for (const node of parsed.tree.body.flatMap(everyNode)) node.line = line;
  return parsed.tree.body;
}

/** Makes a failing `assert a == b` tell both values. */
function explainComparison(node: StatementOf<'assert'>): void {
  const { test, line, column } = node;
  const [step, another] = test.kind === 'compare' ? test.steps : [];
  if (test.kind !== 'compare' || !step || another || node.message) return;
  const at: Position = { line, column };
  const shown = (name: string): Expression => ({
    ...at,
    kind: 'field',
    value: { ...at, kind: 'name', name },
    conversion: 'r',
    spec: undefined,
  });
  const words = (value: string): Expression => ({ ...at, kind: 'constant', value });
  test.left = { ...at, kind: 'walrus', name: '_assert_left', value: test.left };
  step.right = { ...at, kind: 'walrus', name: '_assert_right', value: step.right };
  const parts = [shown('_assert_left'), words(` ${step.operator} `), shown('_assert_right'), words(' is false')];
  node.message = { ...at, kind: 'fstring', parts };
}

/** Lets a failure of `raises` be reported on the line that called it. */
function noteLine(node: Node): void {
  if (node.kind !== 'call' || node.callee.kind !== 'name' || node.callee.name !== 'raises') return;
  const at: Position = { line: node.line, column: node.column };
  const callee: Expression = { ...at, kind: 'name', name: '_at' };
  const note: Expression = {
    ...at,
    kind: 'call',
    callee,
    args: [{ ...at, kind: 'int', value: at.line }],
    keywords: [],
  };
  node.callee = { ...at, kind: 'boolean', operator: 'or', operands: [note, node.callee] };
}

function faultsOf(tests: StatementOf<'def'>[]): Problem[] {
  return tests.flatMap((test, index) => {
    const { name, line, parameters } = test;
    const fault = (message: string, hint: string): Problem[] => [{ line, message, hint }];
    if (tests.findIndex((other) => other.name === name) < index)
      return fault(`There are two tests named ${name}.`, 'Rename one.');
    if (parameters.some(({ kind, fallback }) => !fallback && kind !== 'args' && kind !== 'kwargs'))
      return fault(`${name} has parameters, and a test is given none.`, 'env is there by name.');
    if (everyNode(test).some(({ kind }) => kind === 'yield' || kind === 'yield-from'))
      return fault(`${name} yields, so its body might never run.`, 'Move the generator out of the test.');
    return [];
  });
}

/** Each program runs the whole file and then one test. A failure inside `raises` has the line 0. */
export function compileTests(code: string): TestFile {
  const parsed = parsePython(code, 'exec');
  if (!parsed.ok) return parsed;
  const own = parsed.tree.body;
  const tests = own.filter((node) => node.kind === 'def').filter(({ name }) => name.startsWith('test_'));
  const problems = faultsOf(tests);
  if (problems.length) return { ok: false, problems };
  for (const node of own.flatMap(everyNode)) {
    if (node.kind === 'assert') explainComparison(node);
    noteLine(node);
  }
  const shared = [...statementsOf(PRELUDE, 0), ...own];
  const cases = tests.map(({ name, line }): TestCase => {
    const tree = { mode: 'exec' as const, body: [...shared, ...statementsOf(`${name}()\nflush()`, line)] };
    return {
      name,
      line,
      program: { ok: true, language: 'python', code: generate(tree, analyze(tree)), freeNames: [] },
    };
  });
  return { ok: true, cases };
}
