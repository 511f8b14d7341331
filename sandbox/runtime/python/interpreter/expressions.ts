import type { Comparison, Entry, Expression, NodeOf } from '../../../python/syntax.js';
import type { Value } from '../../object.js';
import { call, getAttribute } from '../attributes.js';
import { PyBytes } from '../bytes.js';
import { PyDict } from '../dict.js';
import { ellipsis } from '../ellipsis.js';
import { pyError } from '../errors.js';
import * as fast from '../fast-operators.js';
import { makeFloat } from '../float.js';
import { format } from '../format/spec.js';
import { applyConversion } from '../format/template.js';
import { binary, unary } from '../operators.js';
import { locate } from '../raising.js';
import { str } from '../repr.js';
import { PySet } from '../set.js';
import { PySlice } from '../slice.js';
import { PyTuple } from '../tuple.js';
import { truthy } from '../types.js';
import { mergeKeywords, spread, spreadArguments, spreadKeywords, spreadMapping } from '../unpacking.js';
import type { Environment } from './environment.js';
import { comprehension, lambda } from './functions.js';

type Evaluators = { [Kind in Expression['kind']]: (here: Environment, node: NodeOf<Kind>) => Value };

const COMPARISONS: Record<Comparison, (left: Value, right: Value) => boolean> = {
  '<': fast.less,
  '<=': fast.lessOrEqual,
  '>': fast.greater,
  '>=': fast.greaterOrEqual,
  '==': fast.equal,
  '!=': (left, right) => !fast.equal(left, right),
  in: fast.isIn,
  'not in': (left, right) => !fast.isIn(left, right),
  is: fast.identical,
  'is not': (left, right) => !fast.identical(left, right),
};

const EVALUATORS: Evaluators = {
  constant: (_, { value }) => value,
  int: (_, { value }) => value,
  float: (_, { value }) => makeFloat(value),
  bytes: (_, { value }) => PyBytes.fromLatin1(value),
  ellipsis: () => ellipsis,
  fstring: (here, { parts }) => items(here, parts).join(''),
  field,
  name: (here, { name }) => here.load(name),
  attribute: (here, { owner, name }) => getAttribute(here.evaluate(owner), name),
  subscript: (here, { owner, key }) => fast.item(here.evaluate(owner), here.evaluate(key)),
  slice: (here, { start, stop, step }) => new PySlice(here.evaluate(start), here.evaluate(stop), here.evaluate(step)),
  call: invoke,
  starred: (here, { value }) => spread(here.evaluate(value)),
  list: (here, node) => items(here, node.items),
  tuple: (here, node) => new PyTuple(items(here, node.items)),
  set: (here, node) => new PySet(items(here, node.items)),
  dict: (here, { entries }) => new PyDict(entries.flatMap((entry) => pairsOf(here, entry))),
  unary: (here, { operator, operand }) => unary(operator, here.evaluate(operand)),
  not: (here, { operand }) => !truthy(here.evaluate(operand)),
  binary: (here, { left, steps }) =>
    steps.reduce((total, { operator, right }) => binary(operator, total, here.evaluate(right)), here.evaluate(left)),
  compare,
  boolean,
  conditional: (here, node) => here.evaluate(truthy(here.evaluate(node.test)) ? node.whenTrue : node.whenFalse),
  lambda,
  walrus: (here, { name, value }) => here.store(name, here.evaluate(value)),
  comprehension,
  yield: refuseYield,
  'yield-from': refuseYield,
};

export function evaluate(here: Environment, node: Expression): Value {
  try {
    return EVALUATORS[node.kind](here, node as never);
  } catch (thrown) {
    const named = node.kind === 'call' ? node.callee : node;
    throw locate(thrown, named.kind === 'attribute' ? named.nameLine : node.line);
  }
}

function items(here: Environment, nodes: Expression[]): Value[] {
  return nodes.flatMap((node) => (node.kind === 'starred' ? here.evaluate(node) : [here.evaluate(node)]));
}

function pairsOf(here: Environment, { key, value }: Entry): [Value, Value][] {
  return key ? [[here.evaluate(key), here.evaluate(value)]] : spreadMapping(here.evaluate(value));
}

function invoke(here: Environment, node: NodeOf<'call'>): Value {
  const callee = here.evaluate(node.callee);
  const only = node.args.length === 1 ? node.args[0] : undefined;
  const args = only?.kind === 'starred' ? spreadArguments(here.evaluate(only.value), callee) : items(here, node.args);
  const keywords = node.keywords.flatMap(({ name, value }): [Value, Value][] =>
    name ? [[name, here.evaluate(value)]] : spreadKeywords(here.evaluate(value), callee),
  );
  return call(callee, args, mergeKeywords(keywords, callee));
}

function field(here: Environment, { value, conversion, spec }: NodeOf<'field'>): Value {
  const plain = here.evaluate(value);
  return format(conversion ? applyConversion(plain, conversion) : plain, spec ? str(here.evaluate(spec)) : '');
}

function compare(here: Environment, node: NodeOf<'compare'>): Value {
  let left = here.evaluate(node.left);
  for (const step of node.steps) {
    const right = here.evaluate(step.right);
    if (!COMPARISONS[step.operator](left, right)) return false;
    left = right;
  }
  return true;
}

function boolean(here: Environment, { operator, operands }: NodeOf<'boolean'>): Value {
  let last: Value = null;
  for (const [i, operand] of operands.entries()) {
    if (i > 0 && truthy(last) === (operator === 'or')) break;
    last = here.evaluate(operand);
  }
  return last;
}

/** Only a lambda could hold one, and a tree cannot be paused in the middle. */
function refuseYield(): never {
  throw pyError('SyntaxError', 'An expression of a view may not use yield');
}
