// The code of an expression can stand as an operand anywhere: it brings its own parentheses.
import type { Expression, NodeOf } from '../syntax.js';
import { call } from './calls.js';
import { type Frame, quote } from './frame.js';
import { comprehension, makeFunction } from './functions.js';
import { binary, boolean, compare, condition, unary } from './operators.js';
import { load, variable } from './variables.js';

type Writers = { [Kind in Expression['kind']]: (frame: Frame, node: NodeOf<Kind>) => string };

const WRITERS: Writers = {
  constant: (_, { value }) => JSON.stringify(value),
  int: (_, { value }) => (typeof value === 'bigint' ? `${value}n` : `${value}`),
  float: (frame, { value }) => (Number.isInteger(value) ? `new ${frame.use('PyFloat')}(${value})` : `${value}`),
  bytes: (frame, { value }) => `${frame.use('bytes')}(${quote(value)})`,
  ellipsis: (frame) => frame.use('ellipsis'),
  fstring: (frame, { parts }) => `(${parts.map((part) => frame.expression(part)).join(' + ') || '""'})`,
  field,
  name: (frame, { name, line }) => load(frame, name, line),
  attribute: (frame, node) =>
    frame.invoke('getAttribute', [frame.expression(node.owner), quote(node.name)], node.nameLine),
  subscript: (frame, { owner, key, line }) => frame.invoke('item', [list(frame, [owner, key])], line),
  slice: (frame, { start, stop, step }) => `new ${frame.use('PySlice')}(${list(frame, [start, stop, step])})`,
  call,
  starred: (frame, { value, line }) => `...${frame.invoke('spread', [frame.expression(value)], line)}`,
  list: (frame, { items }) => `[${list(frame, items)}]`,
  tuple: (frame, { items }) => `new ${frame.use('PyTuple')}([${list(frame, items)}])`,
  set: (frame, { items, line }) => `new ${frame.invoke('PySet', [`[${list(frame, items)}]`, 'false'], line)}`,
  dict,
  unary,
  not: (frame, { operand }) => `(!${condition(frame, operand)})`,
  binary,
  compare,
  boolean,
  conditional: (frame, { test, whenTrue, whenFalse }) =>
    `(${condition(frame, test)} ? ${frame.expression(whenTrue)} : ${frame.expression(whenFalse)})`,
  lambda: (frame, node) => makeFunction(frame, node, (inner) => `return ${inner.expression(node.body)};`),
  walrus: (frame, { name, value }) => `(${variable(frame, name)} = ${frame.expression(value)})`,
  comprehension,
  yield: (frame, { value, line }) =>
    frame.withTemporary((held) => `(${held} = ${frame.expression(value)}, line = ${line}, yield ${held})`),
  'yield-from': (frame, { value, line }) => `(yield* ${frame.invoke('delegate', [frame.expression(value)], line)})`,
};

export function expression(frame: Frame, node: Expression): string {
  return WRITERS[node.kind](frame, node as never);
}

function list(frame: Frame, nodes: Expression[]): string {
  return nodes.map((node) => frame.expression(node)).join(', ');
}

function field(frame: Frame, { value, conversion, spec, line }: NodeOf<'field'>): string {
  const plain = frame.expression(value);
  const converted = conversion ? frame.invoke('applyConversion', [plain, quote(conversion)], line) : plain;
  return frame.invoke('format', [converted, spec ? frame.expression(spec) : '""'], line);
}

function dict(frame: Frame, { entries, line }: NodeOf<'dict'>): string {
  const pairs = entries.map(({ key, value }) =>
    key
      ? `[${list(frame, [key, value])}]`
      : `...${frame.invoke('spreadMapping', [frame.expression(value)], value.line)}`,
  );
  return `new ${frame.invoke('PyDict', [`[${pairs.join(', ')}]`], line)}`;
}
