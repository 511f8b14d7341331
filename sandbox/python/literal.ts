import type { Problem } from '../program.js';
import type { Wire } from '../wire.js';
import { Fault, problemAt, problemOf } from './faults.js';
import { describe } from './grammar/targets.js';
import { parsePython } from './parser.js';
import type { Expression, NodeOf } from './syntax.js';

export type Literal = { ok: true; value: Wire } | { ok: false; problem: Problem };

const HINT = 'Only strings, numbers, True, False, None, and lists, tuples, sets and dicts of them may stand here.';

/** Python's `ast.literal_eval`: reads plain data and runs nothing. Never throws. */
export function parseLiteral(source: string): Literal {
  const parsed = parsePython(source, 'eval');
  try {
    if (!parsed.ok) return { ok: false, problem: parsed.problems[0] as Problem };
    return { ok: true, value: evaluate(parsed.tree.value) };
  } catch (thrown) {
    return { ok: false, problem: problemOf(thrown) };
  }
}

function evaluate(node: Expression): Wire {
  switch (node.kind) {
    case 'constant':
    case 'int':
      return node.value;
    case 'float':
      return float(node.value);
    case 'bytes':
      return { type: 'bytes', value: Uint8Array.from(node.value, (byte) => byte.charCodeAt(0)) };
    case 'unary':
      return signed(node);
    case 'list':
      return node.items.map(evaluate);
    case 'tuple':
      return { type: 'tuple', items: node.items.map(evaluate) };
    case 'set':
      return { type: 'set', items: [...new Set(node.items.map(keyMaker()))] };
    case 'dict':
      return dict(node);
    default:
      if (isEmptySet(node)) return { type: 'set', items: [] };
      throw notLiteral(node);
  }
}

function float(value: number): Wire {
  return Number.isInteger(value) ? { type: 'float', value } : value;
}

function signed(node: NodeOf<'unary'>): Wire {
  const { operator, operand } = node;
  if (operator === '~' || (operand.kind !== 'int' && operand.kind !== 'float')) throw notLiteral(node);
  if (operator === '+') return evaluate(operand);
  if (operand.kind === 'float') return float(-operand.value);
  return operand.value === 0 ? 0 : -operand.value;
}

function isEmptySet(node: Expression): boolean {
  if (node.kind !== 'call' || node.args.length + node.keywords.length > 0) return false;
  return node.callee.kind === 'name' && node.callee.name === 'set';
}

function dict(node: NodeOf<'dict'>): Wire {
  const keyOf = keyMaker();
  const entries = new Map<Wire, Wire>();
  for (const { key, value } of node.entries) {
    if (!key) throw notLiteral(value, '** unpacking');
    entries.set(keyOf(key), evaluate(value));
  }
  return entries;
}

/** Evaluates the keys of one dict or set, giving the first of those that are equal, such as 1, 1.0 and True. */
function keyMaker(): (node: Expression) => Wire {
  const firsts = new Map<string, Wire>();
  return (node) => {
    const key = evaluate(node);
    const identity = identityOf(key, node);
    if (!firsts.has(identity)) firsts.set(identity, key);
    return firsts.get(identity) ?? null;
  };
}

function identityOf(key: Wire, node: Expression): string {
  if (key === null || typeof key === 'string') return JSON.stringify(key);
  if (typeof key !== 'object') return String(typeof key === 'boolean' ? Number(key) : key);
  if ('type' in key && key.type === 'float') return String(BigInt(key.value));
  if ('type' in key && key.type === 'bytes') return `b[${key.value.join()}]`;
  if ('type' in key && key.type === 'tuple') return `(${key.items.map((item) => identityOf(item, node)).join()})`;
  const type = Array.isArray(key) ? 'list' : key instanceof Map ? 'dict' : key.type;
  throw new Fault(problemAt(node, `TypeError: unhashable type: '${type}'`));
}

function notLiteral(node: Expression, what = node.kind === 'name' ? `name ${node.name}` : describe(node)): Fault {
  return new Fault(problemAt(node, `Expected a plain value, not the ${what}`, HINT));
}
