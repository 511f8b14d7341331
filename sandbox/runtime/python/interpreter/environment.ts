import type { Analysis } from '../../../python/analysis.js';
import type { Scope as LexicalScope } from '../../../python/scope.js';
import type { Expression, Node, Target } from '../../../python/syntax.js';
import type { Value } from '../../object.js';
import { setItem } from '../items.js';
import { unpack, unpackStarred } from '../unpacking.js';
import { loadGlobal, type Scope, unboundFree, unboundLocal } from '../variables.js';

/** What all the environments of one evaluation share. */
export interface Run {
  analysis: Analysis;
  globals: Scope;
  /** Handed in so that imports run one way. */
  evaluate: (environment: Environment, node: Expression) => Value;
}

/** The variables of the expression, of one call of a lambda, or of one comprehension. */
export class Environment {
  /** What the names of lambdas made here start with. */
  readonly qualifier: string;
  readonly #run: Run;
  readonly #lexical: LexicalScope | undefined;
  readonly #parent: Environment | undefined;
  readonly #values: Scope;

  constructor(run: Run, opener?: Node, parent?: Environment, qualifier = '') {
    this.#run = run;
    this.#lexical = opener && run.analysis.scopes.get(opener);
    this.#parent = parent;
    this.#values = parent ? new Map() : run.globals;
    this.qualifier = qualifier;
  }

  enter(opener: Node, qualifier: string): Environment {
    return new Environment(this.#run, opener, this, qualifier);
  }

  evaluate(node: Expression): Value {
    return this.#run.evaluate(this, node);
  }

  load(name: string): Value {
    const owner = this.#ownerOf(name);
    if (!owner.#parent) return loadGlobal(owner.#values, name);
    const value = owner.#values.get(name);
    if (value !== undefined) return value;
    return owner === this ? unboundLocal(name) : unboundFree(name);
  }

  store(name: string, value: Value): Value {
    this.#ownerOf(name).#values.set(name, value);
    return value;
  }

  assign(target: Target, value: Value): void {
    if (target.kind === 'name') this.store(target.name, value);
    else if (target.kind === 'subscript') setItem(this.evaluate(target.owner), this.evaluate(target.key), value);
    else {
      const { targets, star } = target;
      const items = star === undefined ? unpack(value, targets.length) : unpackStarred(value, targets.length, star);
      for (const [i, part] of targets.entries()) this.assign(part, items[i] ?? null);
    }
  }

  #ownerOf(name: string): Environment {
    return !this.#parent || this.#lexical?.ownerOf(name) === this.#lexical ? this : this.#parent.#ownerOf(name);
  }
}
