import type { Node, Tree } from './syntax.js';

export function rootsOf(tree: Tree): Node[] {
  return tree.mode === 'eval' ? [tree.value] : tree.body;
}

/** The nodes directly below one, in about the order of the text. */
export function childrenOf(node: Node): Node[] {
  return slotsOf(node).filter((child) => child !== undefined);
}

function slotsOf(node: Node): (Node | undefined)[] {
  switch (node.kind) {
    case 'constant':
    case 'int':
    case 'float':
    case 'bytes':
    case 'ellipsis':
    case 'name':
    case 'break':
    case 'continue':
    case 'declare':
      return [];
    case 'starred':
    case 'walrus':
    case 'yield':
    case 'yield-from':
    case 'expression':
    case 'return':
      return [node.value];
    case 'list':
    case 'tuple':
    case 'set':
      return node.items;
    case 'unary':
    case 'not':
      return [node.operand];
    case 'binary':
    case 'compare':
      return [node.left, ...node.steps.map((step) => step.right)];
    case 'fstring':
      return node.parts;
    case 'field':
      return [node.value, node.spec];
    case 'attribute':
      return [node.owner];
    case 'subscript':
      return [node.owner, node.key];
    case 'slice':
      return [node.start, node.stop, node.step];
    case 'call':
      return [node.callee, ...node.args, ...node.keywords.map((keyword) => keyword.value)];
    case 'dict':
      return node.entries.flatMap((entry) => [entry.key, entry.value]);
    case 'boolean':
      return node.operands;
    case 'conditional':
      return [node.whenTrue, node.test, node.whenFalse];
    case 'lambda':
      return [...node.parameters.map((parameter) => parameter.fallback), node.body];
    case 'comprehension':
      return [node.key, node.element, ...node.clauses.flatMap((it) => [it.target, it.iterable, ...it.conditions])];
    case 'unpack':
      return node.targets;
    case 'assign':
      return [...node.targets, node.value];
    case 'augment':
      return [node.target, node.value];
    case 'delete':
      return [node.target];
    case 'if':
      return [...node.branches.flatMap((branch) => [branch.test, ...branch.body]), ...node.otherwise];
    case 'match':
      return [node.subject, ...node.cases.flatMap((it) => [...(it.values ?? []), it.guard, ...it.body])];
    case 'while':
      return [node.test, ...node.body, ...node.otherwise];
    case 'for':
      return [node.target, node.iterable, ...node.body, ...node.otherwise];
    case 'def':
      return [...node.decorators, ...node.parameters.map((parameter) => parameter.fallback), ...node.body];
    case 'try':
      return [
        ...node.body,
        ...node.handlers.flatMap((it) => [it.classes, ...it.body]),
        ...node.otherwise,
        ...node.final,
      ];
    case 'raise':
      return [node.exception, node.cause];
    case 'assert':
      return [node.test, node.message];
  }
}
