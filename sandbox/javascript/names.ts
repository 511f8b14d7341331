import type { AnyNode, Identifier } from 'acorn';
import { assignedBy, childrenOf, isFunction, targetsOf } from './tree.js';

export interface Names {
  /** Uses of names that the script does not declare, in source order. */
  free: Set<Identifier>;
  /** The undeclared names that it assigns to. */
  assigned: Set<string>;
  /** Names declared at the top level. */
  top: Set<string>;
  /** Names declared anywhere. */
  declared: Set<string>;
}

interface Scope {
  parent: Scope | undefined;
  names: Set<string>;
  holdsVars: boolean;
}

const SCOPES = new Set<AnyNode['type']>([
  'ArrowFunctionExpression',
  'BlockStatement',
  'CatchClause',
  'ClassExpression',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'FunctionDeclaration',
  'FunctionExpression',
  'StaticBlock',
  'SwitchStatement',
]);

function varScope(scope: Scope): Scope {
  return scope.holdsVars || !scope.parent ? scope : varScope(scope.parent);
}

function isDeclared(name: string, scope: Scope | undefined): boolean {
  return scope !== undefined && (scope.names.has(name) || isDeclared(name, scope.parent));
}

/** Whether an identifier in this place is a variable, and not a property's name or a label. */
function isVariable(parent: AnyNode, key: string): boolean {
  if (key === 'label' || parent.type === 'MetaProperty') return false;
  return (key !== 'key' && key !== 'property') || ('computed' in parent && parent.computed);
}

class Resolver {
  readonly uses: { node: Identifier; scope: Scope }[] = [];
  readonly targets = new Set<AnyNode>();
  readonly declared = new Set<string>();

  visit(node: AnyNode, outer: Scope, isFunctionBody: boolean): void {
    const holdsVars = isFunctionBody || node.type === 'StaticBlock';
    const inner = SCOPES.has(node.type) ? { parent: outer, names: new Set<string>(), holdsVars } : outer;
    this.#declareNames(node, outer, inner);
    for (const target of assignedBy(node)) this.targets.add(target);
    if (node.type === 'Identifier') this.uses.push({ node, scope: outer });
    for (const child of childrenOf(node)) {
      if (child.node.type === 'Identifier' && !isVariable(node, child.key)) continue;
      this.visit(child.node, child.key === 'discriminant' ? outer : inner, isFunction(node) && child.key === 'body');
    }
  }

  #declareNames(node: AnyNode, outer: Scope, inner: Scope): void {
    if (isFunction(node)) {
      for (const parameter of node.params) this.#declare(parameter, inner);
      if (node.type !== 'ArrowFunctionExpression') inner.names.add('arguments');
    }
    if (node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration') this.#declare(node.id, outer);
    if (node.type === 'FunctionExpression' || node.type === 'ClassExpression') this.#declare(node.id, inner);
    if (node.type === 'CatchClause') this.#declare(node.param, inner);
    if (node.type === 'VariableDeclaration') {
      for (const { id } of node.declarations) this.#declare(id, node.kind === 'var' ? varScope(outer) : outer);
    }
  }

  #declare(pattern: AnyNode | null | undefined, scope: Scope): void {
    for (const target of pattern ? targetsOf(pattern) : []) {
      if (target.type !== 'Identifier') continue;
      scope.names.add(target.name);
      this.declared.add(target.name);
    }
  }
}

export function resolveNames(root: AnyNode): Names {
  const top: Scope = { parent: undefined, names: new Set(), holdsVars: true };
  const resolver = new Resolver();
  resolver.visit(root, top, false);
  const free = resolver.uses.filter(({ node, scope }) => !isDeclared(node.name, scope)).map(({ node }) => node);
  const assigned = free.filter((node) => resolver.targets.has(node)).map((node) => node.name);
  return { free: new Set(free), assigned: new Set(assigned), top: top.names, declared: resolver.declared };
}
