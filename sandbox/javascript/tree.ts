import type { AnyNode, Function as FunctionNode } from 'acorn';

/** A node and the property of its parent that holds it. */
export interface Child {
  node: AnyNode;
  key: string;
}

function isNode(value: unknown): value is AnyNode {
  return typeof value === 'object' && value !== null && 'type' in value && 'start' in value;
}

/** The children of a node in source order. A shorthand property has its value only, as both share one word. */
export function childrenOf(parent: AnyNode): Child[] {
  const children: Child[] = [];
  for (const [key, value] of Object.entries(parent)) {
    if (key === 'key' && parent.type === 'Property' && parent.shorthand) continue;
    for (const node of Array.isArray(value) ? value : [value]) {
      if (isNode(node)) children.push({ node, key });
    }
  }
  return children.sort((left, right) => left.node.start - right.node.start);
}

export function lineOf(node: AnyNode): number {
  return node.loc?.start.line ?? 1;
}

export function isFunction(node: AnyNode): node is AnyNode & FunctionNode {
  return (
    node.type === 'FunctionDeclaration' || node.type === 'FunctionExpression' || node.type === 'ArrowFunctionExpression'
  );
}

export function withoutParentheses(node: AnyNode): AnyNode {
  return node.type === 'ParenthesizedExpression' ? withoutParentheses(node.expression) : node;
}

/** The names and members that a pattern assigns to. */
export function targetsOf(pattern: AnyNode): AnyNode[] {
  switch (pattern.type) {
    case 'ObjectPattern':
      return pattern.properties.flatMap(targetsOf);
    case 'ArrayPattern':
      return pattern.elements.flatMap((element) => (element ? targetsOf(element) : []));
    case 'Property':
      return targetsOf(pattern.value);
    case 'AssignmentPattern':
      return targetsOf(pattern.left);
    case 'RestElement':
      return targetsOf(pattern.argument);
    case 'ParenthesizedExpression':
    case 'ChainExpression':
      return targetsOf(pattern.expression);
    default:
      return [pattern];
  }
}

/** What a node assigns to, other than by declaring it. */
export function assignedBy(node: AnyNode): AnyNode[] {
  switch (node.type) {
    case 'AssignmentExpression':
    case 'ForInStatement':
    case 'ForOfStatement':
      return targetsOf(node.left);
    case 'UpdateExpression':
      return targetsOf(node.argument);
    default:
      return [];
  }
}
