import { defineType, type Keywords, PyObject, type PyType, type Value } from '../object.js';

const objectType = defineType('JavaScript object');
const functionType = defineType('function');

/** A JavaScript value with no Python form, such as a symbol. Python can only hold it and hand it back. */
export class JsValue extends PyObject {
  readonly #text: string;

  constructor(text: string) {
    super();
    this.#text = text;
  }

  get type(): PyType {
    return objectType;
  }

  override repr(): string {
    return `<JavaScript ${this.#text}>`;
  }
}

/** A script's function as Python sees it. */
export class JsFunction extends JsValue {
  readonly #run: (args: Value[], keywords: Keywords) => Value;

  constructor(run: (args: Value[], keywords: Keywords) => Value) {
    super('function');
    this.#run = run;
  }

  override get type(): PyType {
    return functionType;
  }

  override call(args: Value[], keywords: Keywords): Value {
    return this.#run(args, keywords);
  }
}
