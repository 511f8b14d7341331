import type { AnyNode, Class, MemberExpression } from 'acorn';
import type { Problem } from '../program.js';
import { assignedBy, type Child, childrenOf, isFunction, lineOf, targetsOf } from './tree.js';

export const NESTING_LIMIT = 200;
export const TOO_DEEP = `The script is nested more than ${NESTING_LIMIT} levels deep`;

const SYNCHRONOUS = 'Scripts run synchronously: every call returns its result.';
const NO_IMPORT = {
  message: 'A script may not use import',
  hint: 'Libraries such as datetime and dateutil are already there by name.',
};
const NO_EXPORT = { message: 'A script may not use export', hint: 'Assign the result to a name, such as action.' };
const NO_AWAIT = { message: 'A script may not use await', hint: SYNCHRONOUS };

const REFUSED: Partial<Record<AnyNode['type'], Omit<Problem, 'line'>>> = {
  ImportDeclaration: NO_IMPORT,
  ImportExpression: NO_IMPORT,
  ExportAllDeclaration: NO_EXPORT,
  ExportDefaultDeclaration: NO_EXPORT,
  ExportNamedDeclaration: NO_EXPORT,
  AwaitExpression: NO_AWAIT,
  DebuggerStatement: { message: 'A script may not use debugger' },
};

/** Nodes that a reader does not see as a level of nesting. */
const FLAT = new Set<AnyNode['type']>([
  'AssignmentExpression',
  'ExpressionStatement',
  'Identifier',
  'Literal',
  'Property',
  'ReturnStatement',
  'VariableDeclaration',
  'VariableDeclarator',
]);

function at(node: AnyNode, fault: Omit<Problem, 'line'>): Problem {
  return { line: lineOf(node), column: (node.loc?.start.column ?? 0) + 1, ...fault };
}

function dictionarySpelling(member: MemberExpression, name: string, source: string): string {
  const owner = source.slice(member.object.start, member.object.end).replace(/\s+/g, ' ');
  return `${owner}['${name}']`;
}

function dotProblems(node: AnyNode, source: string): Problem[] {
  const deletes = node.type === 'UnaryExpression' && node.operator === 'delete';
  const problems: Problem[] = [];
  for (const target of deletes ? targetsOf(node.argument) : assignedBy(node)) {
    if (target.type !== 'MemberExpression' || target.computed || target.property.type !== 'Identifier') continue;
    const { name } = target.property;
    const spelling = dictionarySpelling(target, name, source);
    const message = deletes
      ? `Cannot delete .${name} with a dot: write delete ${spelling}`
      : `Cannot assign to .${name} with a dot: write ${spelling} = ...`;
    problems.push(at(target, { message }));
  }
  return problems;
}

/** A base constructor can return any object, so a subclass could hang private data on a frozen built-in for good. */
function privateProblems(node: Class): Problem[] {
  if (!node.superClass) return [];
  return node.body.body
    .filter((member) => member.type !== 'StaticBlock' && !member.static && member.key.type === 'PrivateIdentifier')
    .map((member) => at(member, { message: 'A class that extends another may not have #private members' }));
}

function problemsOf(node: AnyNode, source: string): Problem[] {
  const refusal = REFUSED[node.type];
  if (refusal) return [at(node, refusal)];
  if (node.type === 'MetaProperty' && node.meta.name === 'import') return [at(node, NO_IMPORT)];
  if (node.type === 'ForOfStatement' && node.await) return [at(node, NO_AWAIT)];
  if (isFunction(node) && node.async) return [at(node, { message: 'A script may not use async', hint: SYNCHRONOUS })];
  if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') return privateProblems(node);
  // The generated code relies on this rule: its own names are dunder names.
  if (node.type === 'Identifier' && /^__.*__$/.test(node.name)) {
    return [at(node, { message: `A script may not use the name ${node.name}, with its double underscores` })];
  }
  return dotProblems(node, source);
}

/** `a + b + c`, `a.b().c()` and `else if` are deep as trees but flat as text. */
function addsLevel(parent: AnyNode, { node, key }: Child): boolean {
  if (FLAT.has(node.type) || key === 'left' || key === 'object' || key === 'callee') return false;
  if (node.type === 'BlockStatement') return parent.type === 'BlockStatement' || parent.type === 'Program';
  return !(key === 'alternate' && node.type === 'IfStatement');
}

/** Everything in a parsed script that the rules for scripts refuse. */
export function checkTree(root: AnyNode, source: string): Problem[] {
  const problems: Problem[] = [];
  const pending = [{ node: root, depth: 0 }];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, depth } = next;
    if (depth > NESTING_LIMIT) return [at(node, { message: TOO_DEEP })];
    problems.push(...problemsOf(node, source));
    for (const child of childrenOf(node).reverse()) {
      pending.push({ node: child.node, depth: depth + Number(addsLevel(node, child)) });
    }
  }
  return problems;
}
