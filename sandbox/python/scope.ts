export type ScopeKind = 'module' | 'function' | 'comprehension';

/** The variables of a script, a function or a comprehension. */
export class Scope {
  readonly kind: ScopeKind;
  readonly parent: Scope | undefined;
  readonly depth: number;
  readonly parameters = new Set<string>();
  /** Every name that is assigned or deleted here, whichever scope it belongs to. */
  readonly bound = new Set<string>();
  readonly read = new Set<string>();
  readonly declared = new Map<string, 'global' | 'nonlocal'>();
  isGenerator = false;

  constructor(kind: ScopeKind, parent?: Scope) {
    this.kind = kind;
    this.parent = parent;
    this.depth = parent ? parent.depth + 1 : 0;
  }

  /** The scope in which a name is a local variable, as seen from this one; `undefined` for a global. */
  ownerOf(name: string): Scope | undefined {
    const reach = this.declared.get(name);
    if (this.kind === 'module' || reach === 'global') return undefined;
    return !reach && (this.bound.has(name) || this.parameters.has(name)) ? this : this.parent?.ownerOf(name);
  }

  /** Its own variables, without the parameters. */
  locals(): string[] {
    return [...this.bound].filter((name) => this.ownerOf(name) === this && !this.parameters.has(name));
  }
}
