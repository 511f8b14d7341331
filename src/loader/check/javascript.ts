// A JavaScript script as a tree of Python's, so that one analysis serves both. It keeps only what moves records about.
import { type AnyNode, type Function as FunctionNode, parse } from 'acorn';
import { assignedBy, childrenOf, isFunction, lineOf, targetsOf } from '../../../sandbox/javascript/tree.js';
import type { Expression, Parameter, Position, Statement, Target } from '../../../sandbox/python/syntax.js';

/** Their function runs at once, for each item. */
const VISITORS = /^(every|filter|filtered|find|flatMap|forEach|map|mapped|some|sorted)$/;

const at = (node: AnyNode): Position => ({ line: lineOf(node), column: 1 });
const partsOf = (node: AnyNode): AnyNode[] => childrenOf(node).map((child) => child.node);

function namesOf(pattern: AnyNode): string[] {
  return targetsOf(pattern).flatMap((one) => (one.type === 'Identifier' ? [one.name] : []));
}

function parametersOf(node: AnyNode & FunctionNode): Parameter[] {
  const names = node.params.flatMap((one) => (one.type === 'Identifier' ? [one.name] : ['', ...namesOf(one)]));
  return names.map((name) => ({ ...at(node), name, kind: 'positional', fallback: undefined }));
}

function target(node: AnyNode): Target {
  if (node.type === 'VariableDeclaration' && node.declarations[0]) return target(node.declarations[0].id);
  const plain = node.type === 'Identifier' || node.type === 'MemberExpression' ? expression(node) : undefined;
  if (plain?.kind === 'name' || plain?.kind === 'subscript') return plain;
  const targets = namesOf(node).map((name): Target => ({ ...at(node), kind: 'name', name }));
  return { ...at(node), kind: 'unpack', targets, star: undefined };
}

/** A value of which nothing is known, and after which nothing is known of the names that it assigns. */
function opaque(node: AnyNode): Expression {
  const nothing: Expression = { ...at(node), kind: 'ellipsis' };
  const changed = (one: AnyNode): AnyNode[] => [...assignedBy(one), ...partsOf(one).flatMap(changed)];
  const names = changed(node).flatMap(namesOf);
  return {
    ...at(node),
    kind: 'fstring',
    parts: names.map((name) => ({ ...at(node), kind: 'walrus', name, value: nothing })),
  };
}

function entry(node: AnyNode): { key: Expression | undefined; value: Expression } {
  if (node.type !== 'Property') return { key: undefined, value: expression(node) };
  const named = !node.computed && node.key.type === 'Identifier';
  const key: Expression = named
    ? { ...at(node), kind: 'constant', value: namesOf(node.key).join() }
    : expression(node.key);
  return { key, value: expression(node.value) };
}

function expression(node: AnyNode): Expression {
  const place = at(node);
  if (isFunction(node) || node.type === 'ClassExpression') {
    if (node.type !== 'ArrowFunctionExpression' || !node.expression) return opaque(node);
    return { ...place, kind: 'lambda', parameters: parametersOf(node), body: expression(node.body) };
  }
  switch (node.type) {
    case 'Identifier':
      return { ...place, kind: 'name', name: node.name };
    case 'Literal':
      if (typeof node.value === 'number') return { ...place, kind: 'int', value: node.value };
      return { ...place, kind: 'constant', value: typeof node.value === 'string' ? node.value : null };
    case 'MemberExpression': {
      const [owner, key] = [expression(node.object), expression(node.property)];
      if (node.computed || key.kind !== 'name') return { ...place, kind: 'subscript', owner, key };
      return { ...place, kind: 'attribute', owner, ownerText: '', name: key.name, nameLine: key.line };
    }
    case 'ChainExpression':
      return expression(node.expression);
    case 'CallExpression':
      return {
        ...place,
        kind: 'call',
        callee: expression(node.callee),
        args: node.arguments.map(expression),
        keywords: [],
      };
    case 'ArrayExpression':
      return { ...place, kind: 'list', items: partsOf(node).map(expression) };
    case 'ObjectExpression':
      return { ...place, kind: 'dict', entries: node.properties.map(entry) };
    case 'AssignmentExpression':
      return { ...place, kind: 'fstring', parts: [opaque(node), expression(node.left), expression(node.right)] };
    default:
      return comparison(node) ?? { ...place, kind: 'fstring', parts: partsOf(node).map(expression) };
  }
}

function comparison(node: AnyNode): Expression | undefined {
  if (node.type !== 'BinaryExpression' || !/^([=!]==?|in)$/.test(node.operator)) return undefined;
  const step = { operator: node.operator === 'in' ? 'in' : '==', right: expression(node.right) } as const;
  return { ...at(node), kind: 'compare', left: expression(node.left), steps: [step] };
}

function loop(node: AnyNode, over: AnyNode, body: Statement[], item: Target): Statement {
  return { ...at(node), kind: 'for', target: item, iterable: expression(over), body, otherwise: [] };
}

/** Statements that may run any number of times. */
function repeated(node: AnyNode, body: Statement[]): Statement {
  return { ...at(node), kind: 'while', test: { ...at(node), kind: 'ellipsis' }, body, otherwise: [] };
}

function action(node: AnyNode): Statement {
  if (node.type === 'AssignmentExpression' && node.operator === '=')
    return { ...at(node), kind: 'assign', targets: [target(node.left)], value: expression(node.right) };
  const [visitor] = node.type === 'CallExpression' ? node.arguments : [];
  const callee = node.type === 'CallExpression' && node.callee.type === 'MemberExpression' ? node.callee : undefined;
  const visits = callee && !callee.computed && VISITORS.test(namesOf(callee.property).join());
  if (visits && visitor && isFunction(visitor) && visitor.params.length === 1)
    return loop(node, callee.object, statements(visitor.body), target(visitor.params[0] as AnyNode));
  return { ...at(node), kind: 'expression', value: expression(node) };
}

function statements(node: AnyNode | null | undefined): Statement[] {
  if (!node) return [];
  const place = at(node);
  switch (node.type) {
    case 'Program':
    case 'VariableDeclaration':
      return partsOf(node).flatMap(statements);
    case 'BlockStatement': {
      // What a block declares is gone at its end.
      const own = node.body.flatMap((one) => (one.type === 'VariableDeclaration' ? one.declarations : []));
      const ends = own.map(({ id }): Statement => ({ ...place, kind: 'delete', target: target(id) }));
      return [...node.body.flatMap(statements), ...ends];
    }
    case 'VariableDeclarator':
      return [
        {
          ...place,
          kind: 'assign',
          targets: [target(node.id)],
          value: node.init ? expression(node.init) : opaque(node),
        },
      ];
    case 'ExpressionStatement':
      return [action(node.expression)];
    case 'IfStatement': {
      const branches = [{ test: expression(node.test), body: statements(node.consequent) }];
      return [{ ...place, kind: 'if', branches, otherwise: statements(node.alternate) }];
    }
    case 'ForOfStatement':
      return [loop(node, node.right, statements(node.body), target(node.left))];
    case 'ForInStatement':
      return [repeated(node, [{ ...place, kind: 'delete', target: target(node.left) }, ...statements(node.body)])];
    case 'TryStatement': {
      const [name] = node.handler?.param ? namesOf(node.handler.param) : [];
      const handlers = node.handler
        ? [{ ...place, classes: undefined, name, body: statements(node.handler.body) }]
        : [];
      return [
        {
          ...place,
          kind: 'try',
          body: statements(node.block),
          handlers,
          otherwise: [],
          final: statements(node.finalizer),
        },
      ];
    }
    case 'FunctionDeclaration': {
      const head = { name: node.id?.name ?? '', decorators: [], parameters: parametersOf(node) };
      return [
        { ...place, kind: 'def', ...head, body: statements(node.body) },
        { ...place, kind: 'expression', value: opaque(node) },
      ];
    }
    case 'ClassDeclaration':
      return [{ ...place, kind: 'expression', value: opaque(node) }];
    case 'ThrowStatement':
      return [{ ...place, kind: 'raise', exception: expression(node.argument), cause: undefined }];
    case 'ContinueStatement':
      return [{ ...place, kind: 'continue' }];
    default:
      return /Statement$|^SwitchCase$/.test(node.type)
        ? [repeated(node, partsOf(node).flatMap(statements))]
        : [action(node)];
  }
}

/** The source must have compiled. */
export function fromJavaScript(source: string): Statement[] {
  return statements(parse(source, { ecmaVersion: 2025, locations: true }));
}
