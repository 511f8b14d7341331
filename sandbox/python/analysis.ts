// Finds the scope of every name, and the statements that stand where they may not.
import type { NameUse, Problem } from '../program.js';
import { childrenOf, rootsOf } from './children.js';
import { problemAt, syntaxProblem } from './faults.js';
import { Scope, type ScopeKind } from './scope.js';
import type { Node, NodeOf, Parameter, Position, StatementOf, Target, Tree } from './syntax.js';

export interface Analysis {
  module: Scope;
  /** The scope that each `def`, `lambda` and comprehension opens. */
  scopes: Map<Node, Scope>;
  /** The globals that the script assigns or deletes. */
  assigned: Set<string>;
  /** The first use of each global that the script reads and never assigns, builtins included. */
  globals: NameUse[];
  problems: Problem[];
}

/** V8 takes much more stack to read a function than to read a bracket. */
const DEEPEST_SCOPE = 50;

class Analyzer {
  readonly module = new Scope('module');
  readonly scopes = new Map<Node, Scope>();
  readonly problems: Problem[] = [];
  readonly reads: { node: NodeOf<'name'>; scope: Scope }[] = [];
  readonly nonlocals: { at: Position; name: string; scope: Scope }[] = [];
  #scope = this.module;
  #inLoop = false;
  #inIterable = false;

  visitAll(nodes: (Node | undefined)[]): void {
    for (const node of nodes) if (node) this.#visit(node);
  }

  #visit(node: Node): void {
    if (node.kind === 'name') this.#read(node);
    else if (node.kind === 'def') this.#definition(node);
    else if (node.kind === 'lambda') this.#function(node, node.parameters, [node.body]);
    else if (node.kind === 'comprehension') this.#comprehension(node);
    else if (node.kind === 'for' || node.kind === 'while') this.#loop(node);
    else if (node.kind === 'declare') this.#declare(node);
    else if (node.kind === 'assign' || node.kind === 'delete') this.#assignment(node);
    else {
      this.#note(node);
      this.visitAll(childrenOf(node));
    }
  }

  #note(node: Node): void {
    const scope = this.#scope;
    for (const name of namesBoundBy(node)) scope.bound.add(name);
    if (node.kind === 'walrus') this.#walrus(node);
    else if (node.kind === 'break' && !this.#inLoop) this.#report(node, "'break' outside loop");
    else if (node.kind === 'continue' && !this.#inLoop) this.#report(node, "'continue' not properly in loop");
    else if (node.kind === 'return' && scope.kind === 'module') this.#report(node, "'return' outside function");
    else if (node.kind === 'yield' || node.kind === 'yield-from') {
      scope.isGenerator = true;
      if (scope.kind === 'module') this.#report(node, "'yield' outside function");
      if (scope.kind === 'comprehension') this.#report(node, "'yield' inside a comprehension");
    }
  }

  #report(at: Position, message: string): void {
    this.problems.push(syntaxProblem(at, message));
  }

  #read(node: NodeOf<'name'>): void {
    this.#scope.read.add(node.name);
    this.reads.push({ node, scope: this.#scope });
  }

  #bind(target: Target): void {
    if (target.kind === 'name') this.#scope.bound.add(target.name);
    else if (target.kind === 'subscript') this.#visit(target);
    else for (const part of target.targets) this.#bind(part);
  }

  #assignment(node: StatementOf<'assign' | 'delete'>): void {
    if (node.kind === 'assign') this.#visit(node.value);
    for (const target of node.kind === 'assign' ? node.targets : [node.target]) this.#bind(target);
  }

  #walrus(node: NodeOf<'walrus'>): void {
    if (this.#inIterable)
      this.#report(node, 'assignment expression cannot be used in a comprehension iterable expression');
    let scope = this.#scope;
    for (; scope.kind === 'comprehension' && scope.parent; scope = scope.parent) {
      if (!scope.bound.has(node.name)) continue;
      this.#report(node, `assignment expression cannot rebind comprehension iteration variable '${node.name}'`);
    }
    scope.bound.add(node.name);
  }

  #loop(node: StatementOf<'for' | 'while'>): void {
    if (node.kind === 'for') this.#bind(node.target);
    this.#visit(node.kind === 'for' ? node.iterable : node.test);
    this.#within(this.#scope, true, () => this.visitAll(node.body));
    this.visitAll(node.otherwise);
  }

  #definition(node: StatementOf<'def'>): void {
    this.visitAll(node.decorators);
    this.#scope.bound.add(node.name);
    this.#function(node, node.parameters, node.body);
  }

  #function(node: Node, parameters: Parameter[], body: Node[]): void {
    this.visitAll(parameters.map(({ fallback }) => fallback));
    const scope = this.#open('function', node);
    for (const { name } of parameters) scope.parameters.add(name);
    this.#within(scope, false, () => this.visitAll(body));
  }

  #comprehension(node: NodeOf<'comprehension'>): void {
    const [first, ...rest] = node.clauses;
    this.#iterable(first.iterable);
    const scope = this.#open('comprehension', node);
    scope.isGenerator = node.form === 'generator';
    this.#within(scope, false, () => {
      for (const { target } of node.clauses) this.#bind(target);
      for (const { iterable } of rest) this.#iterable(iterable);
      this.visitAll([node.key, node.element, ...node.clauses.flatMap(({ conditions }) => conditions)]);
    });
  }

  #iterable(node: Node): void {
    const outer = this.#inIterable;
    this.#inIterable = true;
    this.#visit(node);
    this.#inIterable = outer;
  }

  #open(kind: ScopeKind, node: Node): Scope {
    const scope = new Scope(kind, this.#scope);
    if (scope.depth === DEEPEST_SCOPE + 1) {
      this.problems.push(
        problemAt(node, `Functions and comprehensions are nested more than ${DEEPEST_SCOPE} levels deep`),
      );
    }
    this.scopes.set(node, scope);
    return scope;
  }

  #within(scope: Scope, inLoop: boolean, visit: () => void): void {
    const [outerScope, outerInLoop] = [this.#scope, this.#inLoop];
    this.#scope = scope;
    this.#inLoop = inLoop;
    visit();
    this.#scope = outerScope;
    this.#inLoop = outerInLoop;
  }

  #declare(node: StatementOf<'declare'>): void {
    const scope = this.#scope;
    for (const name of node.names) {
      const conflict = conflictOf(scope, name, node.reach);
      if (conflict) this.#report(node, conflict);
      else if (node.reach === 'nonlocal') this.nonlocals.push({ at: node, name, scope });
      scope.declared.set(name, node.reach);
    }
  }
}

function namesBoundBy(node: Node): string[] {
  if (node.kind === 'try') return node.handlers.flatMap(({ name }) => name ?? []);
  if (node.kind === 'match') return node.cases.flatMap(({ names }) => names);
  return node.kind === 'augment' && node.target.kind === 'name' ? [node.target.name] : [];
}

function conflictOf(scope: Scope, name: string, reach: 'global' | 'nonlocal'): string | undefined {
  if (reach === 'nonlocal' && scope.kind === 'module') return 'nonlocal declaration not allowed at module level';
  if (scope.parameters.has(name)) return `name '${name}' is parameter and ${reach}`;
  if (scope.read.has(name)) return `name '${name}' is used prior to ${reach} declaration`;
  if (scope.bound.has(name)) return `name '${name}' is assigned to before ${reach} declaration`;
  return (scope.declared.get(name) ?? reach) === reach ? undefined : `name '${name}' is nonlocal and global`;
}

export function analyze(tree: Tree): Analysis {
  const analyzer = new Analyzer();
  analyzer.visitAll(rootsOf(tree));
  const { module, scopes, problems } = analyzer;
  for (const { at, name, scope } of analyzer.nonlocals) {
    if (!scope.ownerOf(name)) problems.push(syntaxProblem(at, `no binding for nonlocal '${name}' found`));
  }
  const everyScope = [module, ...scopes.values()];
  const assigned = new Set(everyScope.flatMap((scope) => [...scope.bound].filter((name) => !scope.ownerOf(name))));
  const globals = new Map<string, NameUse>();
  for (const { node, scope } of analyzer.reads.sort((a, b) => a.node.line - b.node.line)) {
    const { name, line } = node;
    if (!globals.has(name) && !assigned.has(name) && !scope.ownerOf(name)) globals.set(name, { name, line });
  }
  return { module, scopes, assigned, globals: [...globals.values()], problems };
}
