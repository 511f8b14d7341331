import type { Support } from '../../runtime/python/run.js';
import type { Analysis } from '../analysis.js';
import type { Scope } from '../scope.js';
import type { Expression, Node } from '../syntax.js';

/** What all the frames of one program share. */
export interface Unit {
  analysis: Analysis;
  used: Set<keyof Support>;
  /** Handed in so that imports run one way. */
  expression: (frame: Frame, node: Expression) => string;
}

export function quote(text: string): string {
  return JSON.stringify(text);
}

/**
 * One JavaScript function that is being written. Python's names get a prefix, `v_` or `g_`, so they meet none of
 * JavaScript's. Each frame has a variable `line`, which tells an exception where it was raised.
 */
export class Frame {
  readonly unit: Unit;
  readonly scope: Scope;
  /** What the names of functions defined here start with, such as `outer.<locals>.`. */
  readonly qualifier: string;
  /** The label that `break` leaves. */
  loop: string | undefined;
  /** The variable with the exception of the nearest `except`. */
  caught: string | undefined;
  #temporaries = 0;
  #mostTemporaries = 0;
  #names = 0;

  constructor(unit: Unit, scope: Scope, qualifier: string) {
    this.unit = unit;
    this.scope = scope;
    this.qualifier = qualifier;
  }

  /** The frame of a `def`, a `lambda` or a comprehension. */
  enter(node: Node, qualifier: string): Frame {
    const scope = this.unit.analysis.scopes.get(node);
    if (!scope) throw new Error(`a ${node.kind} opens no scope`);
    return new Frame(this.unit, scope, qualifier);
  }

  expression(node: Expression): string {
    return this.unit.expression(this, node);
  }

  use(name: keyof Support): string {
    this.unit.used.add(name);
    return name;
  }

  /**
   * A call that may raise. The line is set in a spare last argument: after the operands, which may be on other lines.
   * So `args` must fill every parameter.
   */
  invoke(name: keyof Support, args: string[], line: number): string {
    return `${this.use(name)}(${args.join(', ')}, line = ${line})`;
  }

  /** Lends a variable to one expression. The code that runs while it is needed must be written inside `write`. */
  withTemporary(write: (name: string) => string): string {
    const name = `t${this.#temporaries++}`;
    this.#mostTemporaries = Math.max(this.#mostTemporaries, this.#temporaries);
    const code = write(name);
    this.#temporaries -= 1;
    return code;
  }

  /** A new name for a constant or a label. */
  fresh(stem: string): string {
    return `${stem}${this.#names++}`;
  }

  /** An Abort is told apart without a call, since a call could overflow the stack and so replace it. */
  passAbort(thrown: string): string {
    return `if (${thrown} instanceof ${this.use('Abort')}) throw ${thrown};`;
  }

  /** The whole body of the function, given its statements. */
  body(statements: string, line: number): string {
    const temporaries = Array.from({ length: this.#mostTemporaries }, (_, i) => `t${i}`);
    const variables = [`line = ${line}`, ...temporaries, ...this.scope.locals().map((name) => `v_${name}`)];
    const locate = `${this.passAbort('thrown')} throw ${this.use('locate')}(thrown, line);`;
    return `let ${variables.join(', ')};\ntry {\n${statements}\n} catch (thrown) { ${locate} }`;
  }
}
