// What the isolate and its host say to each other. Only copied data crosses.
import type { Language } from './program.js';
import type { Wire } from './wire.js';

/** An exception from the host. `origin` lets the host find its own error again; without one, the script must end. */
export interface Failure {
  type: 'error';
  name: string;
  message: string;
  origin?: number;
}

export type Reply = Wire | Failure;

/** How `get` gives a field: as a number to make a float of, as the id of a record, or as any value. */
export type Form = 'float' | 'record' | 'value';

/** What a name is on a model. The environment's names are those of the model `''`. */
export type Member =
  ['field', slot: number, form: Form, relation: string] | ['method', positional: number] | ['property'] | null;

export type Request = 'member' | 'read' | 'write' | 'call' | 'item' | 'has' | 'expect' | 'mapped' | 'sorted';

/** All that a script can ask. `get` and `set` are the fast way to one field of one record. */
export interface Host {
  get(env: number, slot: number, id: number): Reply;
  set(env: number, slot: number, id: number, value: Wire): Reply;
  request(name: Request, args: Wire[]): Reply;
}

export interface Entry {
  program: number;
  scope: Map<string, Wire>;
  /** The names whose values the host wants back. */
  outputs: readonly string[];
  /** Members that the isolate has learnt hold while this stays the same. */
  generation: number;
  /** The values that were kept for later scripts are dropped when this changes. */
  session?: number;
}

export type Outcome =
  | { kind: 'done'; value: Wire; outputs: Map<string, Wire> }
  | { kind: 'raised'; name: string; message: string; line?: number; origin?: number }
  | { kind: 'aborted' };

/** What the runtime offers its host. */
export interface Runtime {
  define(program: number, language: Language, compiled: unknown): void;
  enter(entry: Entry): Outcome;
}
