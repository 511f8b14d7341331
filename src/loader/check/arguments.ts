// The literal arguments that name fields: domains, values, orders and lists of names.
import type { Node } from '../../../sandbox/python/syntax.js';
import { suggestion } from '../../orm/errors.js';
import { OPERATORS } from '../../orm/search/operators.js';
import type { Inquiry } from './inquiry.js';
import { itemsOf, type Records, recordsOf, textOf } from './shapes.js';

export type ArgumentCheck = (inquiry: Inquiry, owner: Records, node: Node | undefined) => void;

const EQUALITIES = ['=', '!=', 'in', 'not in'];

function checkCondition(inquiry: Inquiry, owner: Records, node: Node): void {
  const [left, middle, value, extra] = itemsOf(node);
  const [path, operator] = [textOf(left), textOf(middle)?.toLowerCase()];
  if (!path || !operator || !value || extra) return;
  const shape = inquiry.follow(owner, path, node.line);
  if (![...OPERATORS, '<>', '=='].includes(operator)) {
    const message = `"${operator}" is not an operator of domains.`;
    inquiry.remark({
      severity: 'error',
      code: 'bad-domain',
      line: node.line,
      message,
      hint: suggestion(operator, OPERATORS),
    });
  }
  if (operator.endsWith('any') && shape?.kind === 'records') checkDomain(inquiry, shape, value);
  if (EQUALITIES.includes(operator)) for (const one of [value, ...itemsOf(value)]) inquiry.option(shape, one);
}

export const checkDomain: ArgumentCheck = (inquiry, owner, node) => {
  for (const part of partsOf(node)) checkDomain(inquiry, owner, part);
  for (const condition of itemsOf(node)) checkCondition(inquiry, owner, condition);
};

/** The domains in `a + b` and in `a if test else b`. */
function partsOf(node: Node | undefined): Node[] {
  if (node?.kind === 'binary') return [node.left, ...node.steps.map(({ right }) => right)];
  return node?.kind === 'conditional' ? [node.whenTrue, node.whenFalse] : [];
}

/** The values in `(0, 0, {...})` and `Command.create({...})` come last. */
function valuesOfCommand(command: Node): Node | undefined {
  if (command.kind !== 'call') return itemsOf(command)[2];
  const { callee, args } = command;
  const isCommand = callee.kind === 'attribute' && callee.owner.kind === 'name' && callee.owner.name === 'Command';
  return isCommand ? args.at(-1) : undefined;
}

export const checkValues: ArgumentCheck = (inquiry, owner, node) => {
  for (const one of node?.kind === 'comprehension' ? [node.element] : itemsOf(node)) checkValues(inquiry, owner, one);
  for (const { key, value } of node?.kind === 'dict' ? node.entries : []) {
    const name = textOf(key);
    const field = key && name ? inquiry.field(owner.model, name, key.line) : undefined;
    if (field) inquiry.written(field, value);
    const lines = field?.many ? recordsOf(field.comodel) : undefined;
    for (const command of itemsOf(value)) if (lines) checkValues(inquiry, lines, valuesOfCommand(command));
  }
};

/** A text such as `x_date desc, id`, or a list of texts such as `x_date:month`. */
export const checkNames: ArgumentCheck = (inquiry, owner, node) => {
  for (const one of node ? [node, ...itemsOf(node)] : []) {
    for (const term of textOf(one)?.split(',') ?? []) {
      const path = /^\s*([a-z][\w.]*)(:\w+)?(\s+[a-z ]*)?$/i.exec(term)?.[1];
      if (path) inquiry.follow(owner, path, one.line);
    }
  }
};
