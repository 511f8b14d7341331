// A domain, as the old web client tested it against the record on screen, written as a Python expression.
import { NESTING_LIMIT } from '../../orm/values.js';
import { itemsOf, plainString } from '../python-source.js';

export class DomainError extends Error {}

/** `binding` is how tightly the outermost operator holds, which tells where brackets are needed. */
interface Expression {
  text: string;
  binding: number;
}

const [OR, AND, TEST] = [1, 2, 3];
const EMPTY = /^(False|false|None|null|\[\s*\])$/;
const TRUE = /^(True|true)$/;

type Comparison = (field: string, value: string) => string;

const equals: Comparison = (field, value) => {
  if (EMPTY.test(value)) return `not ${field}`;
  return TRUE.test(value) ? field : `${field} == ${value}`;
};

const differs: Comparison = (field, value) => {
  if (EMPTY.test(value)) return field;
  return TRUE.test(value) ? `not ${field}` : `${field} != ${value}`;
};

const COMPARISONS = new Map<string, Comparison>([
  ['=', equals],
  ['==', equals],
  ['!=', differs],
  ['<>', differs],
  ['<', (field, value) => `${field} < ${value}`],
  ['<=', (field, value) => `${field} <= ${value}`],
  ['>', (field, value) => `${field} > ${value}`],
  ['>=', (field, value) => `${field} >= ${value}`],
  ['=?', (field, value) => `(not ${value} or ${field} == ${value})`],
  ['in', (field, value) => `${field} in ${asList(value)}`],
  ['not in', (field, value) => `${field} not in ${asList(value)}`],
  ['like', (field, value) => `${value} in (${field} or '')`],
  ['not like', (field, value) => `${value} not in (${field} or '')`],
  ['ilike', (field, value) => `${value}.lower() in (${field} or '').lower()`],
  ['not ilike', (field, value) => `${value}.lower() not in (${field} or '').lower()`],
]);

/** A lone value stood for a list of one, also in the common slip `('draft')`. */
function asList(value: string): string {
  const items = itemsOf(value, '(');
  if (items) return `[${items.join(', ')}]`;
  return /^(u?['"]|-?\d|True$|False$)/.test(value) ? `[${value}]` : value;
}

export function domainExpression(domain: string): string {
  if (/^(1|True|true)$/.test(domain)) return 'True';
  if (/^(0|False|false|None)$/.test(domain)) return 'False';
  const terms = itemsOf(domain, '[(');
  if (!terms) throw new DomainError(`${domain} is not a domain`);
  const pending = terms.values();
  const operands: Expression[] = [];
  for (const term of pending) operands.push(readTerm(term, pending, 0));
  return operands.length === 0 ? 'True' : join(operands, AND).text;
}

function readTerm(term: string, pending: Iterator<string, undefined>, depth: number): Expression {
  if (depth > NESTING_LIMIT) throw new DomainError(`it is nested deeper than the limit of ${NESTING_LIMIT} levels`);
  const operand = (): Expression => {
    const next = pending.next().value;
    if (next === undefined) throw new DomainError(`${term} lacks a condition to work on`);
    return readTerm(next, pending, depth + 1);
  };
  const operator = plainString(term);
  if (operator === '|') return join([operand(), operand()], OR);
  if (operator === '&') return join([operand(), operand()], AND);
  if (operator === '!') return { text: `not (${operand().text})`, binding: TEST };
  return { text: readLeaf(term), binding: TEST };
}

function join(operands: Expression[], binding: number): Expression {
  if (operands.length === 1) return operands[0] as Expression;
  const texts = operands.map((operand) => (operand.binding < binding ? `(${operand.text})` : operand.text));
  return { text: texts.join(binding === OR ? ' or ' : ' and '), binding };
}

function readLeaf(term: string): string {
  const [left = '', operator = '', value, extra] = itemsOf(term, '[(') ?? [];
  const field = /^\d+$/.test(left) ? left : plainString(left)?.trim();
  if (!value || extra || !field || !/^[\w.]+$/.test(field))
    throw new DomainError(`${term} is not (field, operator, value)`);
  const comparison = COMPARISONS.get(plainString(operator)?.trim().toLowerCase() ?? '');
  if (!comparison) throw new DomainError(`a view cannot test with the operator ${operator}`);
  return comparison(field, value);
}
