// The syntax tree. It can hold only what a script may do: there is no node for a class, an import or a dot target.
import type { BinaryOperator, Ordering } from '../runtime/object.js';

/** Both count from 1, in the text as it was given. */
export interface Position {
  line: number;
  column: number;
}

export type Comparison = Ordering | '==' | '!=' | 'in' | 'not in' | 'is' | 'is not';

/** One link of a chain such as `a + b - c` or `a < b < c`. Chains are flat, so that a long one is not deep. */
export interface Step<Operator> {
  operator: Operator;
  right: Expression;
}

/** A `key: value` of a dict, or a `**value` where there is no key. */
export interface Entry {
  key: Expression | undefined;
  value: Expression;
}

/** A `name=value` of a call, or a `**value` where there is no name. */
export interface Keyword {
  name: string | undefined;
  value: Expression;
}

/** One `for` of a comprehension, with the `if`s that follow it. */
export interface Clause {
  target: Target;
  iterable: Expression;
  conditions: Expression[];
}

export interface Parameter extends Position {
  name: string;
  kind: 'positional-only' | 'positional' | 'args' | 'keyword-only' | 'kwargs';
  fallback: Expression | undefined;
}

export type Expression = Position &
  (
    | { kind: 'constant'; value: null | boolean | string }
    | { kind: 'int'; value: number | bigint }
    | { kind: 'float'; value: number }
    /** One character for each byte. */
    | { kind: 'bytes'; value: string }
    | { kind: 'ellipsis' }
    | { kind: 'fstring'; parts: Expression[] }
    /** A `{value!conversion:spec}` of an f-string. */
    | { kind: 'field'; value: Expression; conversion: string | undefined; spec: Expression | undefined }
    | { kind: 'name'; name: string }
    | { kind: 'attribute'; owner: Expression; ownerText: string; name: string; nameLine: number }
    | { kind: 'subscript'; owner: Expression; key: Expression }
    | { kind: 'slice'; start: Expression; stop: Expression; step: Expression }
    | { kind: 'call'; callee: Expression; args: Expression[]; keywords: Keyword[] }
    /** Only among the items of a list, a tuple or a set, and the arguments of a call. */
    | { kind: 'starred'; value: Expression }
    | { kind: 'list'; items: Expression[] }
    | { kind: 'tuple'; items: Expression[] }
    | { kind: 'set'; items: Expression[] }
    | { kind: 'dict'; entries: Entry[] }
    | { kind: 'unary'; operator: '-' | '+' | '~'; operand: Expression }
    | { kind: 'not'; operand: Expression }
    /** The steps apply from left to right. */
    | { kind: 'binary'; left: Expression; steps: Step<BinaryOperator>[] }
    | { kind: 'compare'; left: Expression; steps: Step<Comparison>[] }
    | { kind: 'boolean'; operator: 'and' | 'or'; operands: Expression[] }
    | { kind: 'conditional'; test: Expression; whenTrue: Expression; whenFalse: Expression }
    | { kind: 'lambda'; parameters: Parameter[]; body: Expression }
    | { kind: 'walrus'; name: string; value: Expression }
    /** Only the `dict` form has a `key`. */
    | { kind: 'comprehension'; form: Form; key: Expression | undefined; element: Expression; clauses: Clauses }
    | { kind: 'yield'; value: Expression }
    | { kind: 'yield-from'; value: Expression }
  );

export type Form = 'list' | 'set' | 'dict' | 'generator';
export type Clauses = [Clause, ...Clause[]];

export type Target =
  | NodeOf<'name'>
  | NodeOf<'subscript'>
  /** `star` is the position of the starred target, if there is one. */
  | (Position & { kind: 'unpack'; targets: Target[]; star: number | undefined });

export interface Branch {
  test: Expression;
  body: Statement[];
}

/** It fits a subject that equals one of the `values`, or any subject if there is no list. The `names` get the subject. */
export interface Pattern {
  values: Expression[] | undefined;
  names: string[];
}

export interface Case extends Pattern {
  guard: Expression | undefined;
  body: Statement[];
}

export interface Handler extends Position {
  classes: Expression | undefined;
  name: string | undefined;
  body: Statement[];
}

export type Statement = Position &
  (
    | { kind: 'expression'; value: Expression }
    | { kind: 'assign'; targets: Target[]; value: Expression }
    | { kind: 'augment'; target: NodeOf<'name' | 'subscript'>; operator: BinaryOperator; value: Expression }
    | { kind: 'delete'; target: Target }
    | { kind: 'if'; branches: Branch[]; otherwise: Statement[] }
    | { kind: 'match'; subject: Expression; cases: Case[] }
    | { kind: 'while'; test: Expression; body: Statement[]; otherwise: Statement[] }
    | { kind: 'for'; target: Target; iterable: Expression; body: Statement[]; otherwise: Statement[] }
    | { kind: 'break' }
    | { kind: 'continue' }
    | { kind: 'def'; name: string; decorators: Expression[]; parameters: Parameter[]; body: Statement[] }
    | { kind: 'return'; value: Expression }
    | { kind: 'declare'; reach: 'global' | 'nonlocal'; names: string[] }
    | { kind: 'try'; body: Statement[]; handlers: Handler[]; otherwise: Statement[]; final: Statement[] }
    | { kind: 'raise'; exception: Expression | undefined; cause: Expression | undefined }
    | { kind: 'assert'; test: Expression; message: Expression | undefined }
  );

export type NodeOf<Kind extends Expression['kind']> = Extract<Expression, { kind: Kind }>;
export type StatementOf<Kind extends Statement['kind']> = Extract<Statement, { kind: Kind }>;
export type Node = Expression | Target | Statement;

export interface Trees {
  exec: { mode: 'exec'; body: Statement[] };
  eval: { mode: 'eval'; value: Expression };
}

export type Tree = Trees[keyof Trees];
