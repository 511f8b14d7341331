import { Signature } from '../signature.js';
import { Boxed, type Value, type Values } from '../values.js';

/** An object that a script uses through a handle. It has the given attributes, which may be getters, and no others. */
export class HostObject extends Boxed<string> {
  readonly attributes: Values;

  constructor(name: string, attributes: Values) {
    super(name);
    this.attributes = attributes;
  }
}

/** A function that a script can call. `params` are in the notation of a method's. */
export class HostFunction extends HostObject {
  readonly signature: Signature;
  readonly #run: (args: Values) => Value | undefined;

  constructor(name: string, params: readonly string[], run: (args: Values) => Value | undefined) {
    super(name, {});
    this.signature = new Signature(name, params);
    this.#run = run;
  }

  call(args: readonly Value[], keywords: Values): Value {
    return this.#run(this.signature.bind(args, keywords)) ?? null;
  }
}
