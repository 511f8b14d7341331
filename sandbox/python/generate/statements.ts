import type { Case, Statement, StatementOf } from '../syntax.js';
import { assert, raise, tryStatement } from './exceptions.js';
import type { Frame } from './frame.js';
import { makeFunction } from './functions.js';
import { applyInPlace, condition } from './operators.js';
import { assign, iteration, load, remove, variable } from './variables.js';

type Writers = { [Kind in Statement['kind']]: (frame: Frame, node: StatementOf<Kind>) => string };

const WRITERS: Writers = {
  expression: (frame, { value }) => `${frame.expression(value)};`,
  assign: assignment,
  augment,
  delete: (frame, { target }) => remove(frame, target),
  if: ifStatement,
  match,
  while: (frame, node) => loop(frame, node, (body) => `while (${condition(frame, node.test)}) {\n${body}\n}`),
  for: forStatement,
  break: (frame) => `break ${frame.loop};`,
  continue: () => 'continue;',
  def: definition,
  return: (frame, { value }) => `return ${frame.expression(value)};`,
  declare: () => '',
  try: (frame, node) => tryStatement(frame, node, block),
  raise,
  assert,
};

export function block(frame: Frame, statements: Statement[]): string {
  return statements.map((node) => WRITERS[node.kind](frame, node as never)).join('\n');
}

function assignment(frame: Frame, { targets, value }: StatementOf<'assign'>): string {
  const code = frame.expression(value);
  if (targets.length === 1 && targets[0]) return assign(frame, targets[0], code);
  const held = frame.fresh('value');
  return `{ const ${held} = ${code}; ${targets.map((target) => assign(frame, target, held)).join(' ')} }`;
}

function augment(frame: Frame, { target, operator, value, line }: StatementOf<'augment'>): string {
  const update = (current: string): string => applyInPlace(frame, operator, [current, frame.expression(value)], line);
  if (target.kind === 'name') return `${variable(frame, target.name)} = ${update(load(frame, target.name, line))};`;
  const store = frame.invoke('storeItem', ['owner', 'key', update(frame.invoke('item', ['owner', 'key'], line))], line);
  return `{ const owner = ${frame.expression(target.owner)}, key = ${frame.expression(target.key)}; ${store}; }`;
}

/** Branches follow each other and leave by a label: JavaScript's `else if` would nest, and take stack. */
function ifStatement(frame: Frame, { branches, otherwise }: StatementOf<'if'>): string {
  const label = frame.fresh('if');
  const tried = branches.map(
    ({ test, body }) => `if (${condition(frame, test)}) {\n${block(frame, body)}\nbreak ${label}; }`,
  );
  return `${label}: { ${tried.join('\n')}\n${block(frame, otherwise)} }`;
}

function match(frame: Frame, { subject, cases }: StatementOf<'match'>): string {
  const [label, held] = [frame.fresh('match'), frame.fresh('subject')];
  const tried = cases.map((it) => `if (${fits(frame, it, held)}) {\n${block(frame, it.body)}\nbreak ${label}; }`);
  return `${label}: { const ${held} = ${frame.expression(subject)};\n${tried.join('\n')} }`;
}

function fits(frame: Frame, { values, names, guard }: Case, subject: string): string {
  const tests = values?.map((value) => {
    const isSingleton = value.kind === 'constant' && typeof value.value !== 'string';
    return frame.invoke(isSingleton ? 'identical' : 'equal', [subject, frame.expression(value)], value.line);
  });
  const captures = names.map((name) => `${variable(frame, name)} = ${subject}, `).join('');
  return `(${tests?.join(' || ') ?? 'true'}) && (${captures}${guard ? condition(frame, guard) : 'true'})`;
}

function loop(frame: Frame, node: StatementOf<'for' | 'while'>, repeat: (body: string) => string): string {
  const outer = frame.loop;
  const label = frame.fresh('loop');
  frame.loop = label;
  const body = block(frame, node.body);
  frame.loop = outer;
  return `${label}: { ${repeat(body)}\n${block(frame, node.otherwise)} }`;
}

function forStatement(frame: Frame, node: StatementOf<'for'>): string {
  const iterator = frame.invoke('iteratorOf', [frame.expression(node.iterable)], node.line);
  return loop(frame, node, (body) => iteration(frame, iterator, node.target, body));
}

function definition(frame: Frame, node: StatementOf<'def'>): string {
  const made = makeFunction(frame, node, (inner) => `${block(inner, node.body)}\nreturn null;`);
  const decorators = node.decorators.map((decorator) => frame.expression(decorator));
  const value =
    decorators.length > 0 ? frame.invoke('decorate', [`[${decorators.join(', ')}]`, made], node.line) : made;
  return `${variable(frame, node.name)} = ${value};`;
}
