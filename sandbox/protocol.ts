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

/** A reply that comes with the news that the columns copied before it are out of date. */
export interface Stale {
  type: 'stale';
  reply: Reply;
}

export type Reply = Wire | Failure | Stale;

/** How `get` gives a field: as a number to make a float of, as the id or the ids of records, or as any value. */
export type Form = 'float' | 'record' | 'records' | 'value';

export type FieldMember = ['field', slot: number, form: Form, relation: string, stored: boolean];

/** What a name is on a model. The environment's names are those of the model `''`. */
export type Member = FieldMember | ['method', positional: number] | ['property'] | null;

export type Request = 'member' | 'read' | 'write' | 'call' | 'item' | 'has' | 'expect' | 'mapped' | 'sorted';

export const HOST_CALLS = ['get', 'set', 'copy', 'computes', 'setEach', 'request'] as const;

/** All that a script can ask. `get` and `set` are the fast way to one field of one record. */
export interface Host {
  get(env: number, slot: number, id: number): Reply;
  set(env: number, slot: number, id: number, value: Wire): Reply;
  /** Like `get` for each id. A value that must be asked for by itself is `undefined`. */
  copy(env: number, slot: number, ids: readonly number[]): Reply;
  /** Whether the field is being computed on all these records, so that its values may be sent later. */
  computes(env: number, slot: number, ids: readonly number[]): Reply;
  /** Like `set` for each id. */
  setEach(env: number, slot: number, ids: readonly number[], values: Wire[]): Reply;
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
