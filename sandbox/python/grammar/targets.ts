import { syntaxFault } from '../faults.js';
import { dotRefusal } from '../refusals.js';
import type { Expression, NodeOf, Target } from '../syntax.js';
import { bareTuple } from './lists.js';
import { positionOf, type Reader } from './reader.js';

const DESCRIPTIONS: Partial<Record<Expression['kind'], string>> = {
  constant: 'literal',
  int: 'literal',
  float: 'literal',
  bytes: 'literal',
  ellipsis: 'ellipsis',
  fstring: 'f-string expression',
  call: 'function call',
  starred: 'starred',
  list: 'list',
  tuple: 'tuple',
  set: 'set display',
  dict: 'dict literal',
  compare: 'comparison',
  conditional: 'conditional expression',
  lambda: 'lambda',
  walrus: 'named expression',
  comprehension: 'comprehension',
  yield: 'yield expression',
};

export function describe(node: Expression): string {
  if (node.kind === 'constant' && node.value === null) return 'None';
  if (node.kind === 'constant' && typeof node.value === 'boolean') return node.value ? 'True' : 'False';
  return DESCRIPTIONS[node.kind] ?? 'expression';
}

/** A target that takes one value, or `undefined`. `use` is `del`, `for`, or the operator of the assignment. */
export function singleTarget(reader: Reader, node: Expression, use: string): NodeOf<'name' | 'subscript'> | undefined {
  if (node.kind === 'name' || node.kind === 'subscript') return node;
  if (node.kind !== 'attribute') return undefined;
  reader.report(dotRefusal(node, use));
  const key: Expression = { kind: 'constant', value: node.name, ...positionOf(node) };
  return { kind: 'subscript', owner: node.owner, key, ...positionOf(node) };
}

export function toTarget(reader: Reader, node: Expression, use: string): Target {
  const single = singleTarget(reader, node, use);
  if (single) return single;
  if (node.kind !== 'tuple' && node.kind !== 'list') {
    throw syntaxFault(node, `cannot ${use === 'del' ? 'delete' : 'assign to'} ${describe(node)}`);
  }
  const stars = use === 'del' ? [] : node.items.flatMap((item, i) => (item.kind === 'starred' ? [i] : []));
  if (stars.length > 1) throw syntaxFault(node, 'multiple starred expressions in assignment');
  const items = node.items.map((item, i) => (item.kind === 'starred' && i === stars[0] ? item.value : item));
  const targets = items.map((item) => toTarget(reader, item, use));
  return { kind: 'unpack', targets, star: stars[0], ...positionOf(node) };
}

/** What stands between `for` and `in`, and the `in`. */
export function loopTarget(reader: Reader): Target {
  const node = reader.nested(() => bareTuple(reader, reader.rules.arithmetic));
  reader.expect('in');
  return toTarget(reader, node, 'for');
}
