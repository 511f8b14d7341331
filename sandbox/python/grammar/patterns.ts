// The patterns of `case` that compare or name the subject. Those that take it apart are refused.
import { syntaxFault } from '../faults.js';
import { refusal } from '../refusals.js';
import type { Expression, Pattern } from '../syntax.js';
import { arithmetic } from './expressions.js';
import type { Reader } from './reader.js';

const LITERALS = new Set<Expression['kind']>(['constant', 'int', 'float', 'bytes', 'attribute']);
/** The level of `+`, which is tighter than the `|` between alternatives. */
const ABOVE_BAR = 4;

function isValue(node: Expression): boolean {
  if (node.kind !== 'unary') return LITERALS.has(node.kind);
  return node.operator === '-' && (node.operand.kind === 'int' || node.operand.kind === 'float');
}

function takesApart(reader: Reader): boolean {
  for (let distance = 0; ; distance++) {
    const kind = reader.kindAhead(distance) ?? 'NEWLINE';
    if (kind === ':' || kind === 'if' || kind === 'NEWLINE') return false;
    if (['[', '{', ',', '*'].includes(kind)) return true;
    if (kind === '(' && (reader.kindAhead(distance - 1) === 'NAME' || reader.kindAhead(distance + 1) === ')')) {
      if (distance > 0 || reader.kindAhead(1) === ')') return true;
    }
  }
}

function alternative(reader: Reader): Pattern {
  if (reader.accept('(')) {
    const inner = reader.nested(() => alternatives(reader));
    reader.expect(')');
    return inner;
  }
  const node = arithmetic(reader, ABOVE_BAR);
  if (node.kind === 'name') return { values: undefined, names: node.name === '_' ? [] : [node.name] };
  if (!isValue(node)) throw syntaxFault(node, 'patterns may only match literals and attribute lookups');
  return { values: [node], names: [] };
}

function alternatives(reader: Reader): Pattern {
  const at = reader.token;
  const pattern = alternative(reader);
  while (reader.accept('|')) {
    const other = alternative(reader);
    if (!pattern.values) throw syntaxFault(at, 'a name or a wildcard makes remaining patterns unreachable');
    if (other.names.join() !== pattern.names.join()) throw syntaxFault(at, 'alternative patterns bind different names');
    pattern.values = other.values && [...pattern.values, ...other.values];
  }
  if (reader.accept('as')) pattern.names.push(reader.name().text);
  return pattern;
}

export function pattern(reader: Reader): Pattern {
  if (!takesApart(reader)) return alternatives(reader);
  reader.report(refusal(reader.token, 'sequence, mapping or class patterns'));
  reader.skipTo(':');
  return { values: [], names: [] };
}
