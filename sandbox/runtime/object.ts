/**
 * A Python value. `null` is None and an array is a list. A whole `number` is an int and a fractional one a float;
 * whole floats are boxed, and ints beyond 2^53 are `bigint`.
 */
export type Value = null | boolean | number | bigint | string | Value[] | PyObject;

export type Keywords = Map<string, Value> | undefined;

export type BinaryOperator = '+' | '-' | '*' | '/' | '//' | '%' | '**' | '@' | '&' | '|' | '^' | '<<' | '>>';
export type UnaryOperator = '-' | '+' | '~' | 'abs';
export type Ordering = '<' | '<=' | '>' | '>=';

export type Method<Self> = (self: Self, args: Value[], keywords: Keywords) => Value;

/** Every value that is no JavaScript primitive or array. An operation that an object lacks is a TypeError. */
export abstract class PyObject {
  abstract get type(): PyType;

  /** Attributes that the type's tables do not hold; asked after them. `undefined` is an AttributeError. */
  attribute?(name: string): Value | undefined;
  call?(args: Value[], keywords: Keywords): Value;
  repr?(): string;
  str?(): string;
  format?(spec: string): string;
  truthy?(): boolean;
  length?(): number;
  iterate?(): Iterable<Value>;
  contains?(item: Value): boolean;
  getItem?(key: Value): Value;
  setItem?(key: Value, value: Value): void;
  deleteItem?(key: Value): void;
  equals?(other: Value): boolean;
  /** Text that is the same for equal objects and differs for all others. Without it, an object hashes by identity. */
  hashKey?(): string;
  toInt?(): number | bigint;
  /** These three give `undefined` for Python's NotImplemented. `reflected` means that this is the right operand. */
  compare?(operator: Ordering, other: Value): boolean | undefined;
  binary?(operator: BinaryOperator, other: Value, reflected: boolean): Value | undefined;
  unary?(operator: UnaryOperator): Value | undefined;
}

export interface TypeOptions<Self> {
  base?: PyType;
  construct?: (args: Value[], keywords: Keywords) => Value;
  methods?: Record<string, Method<Self>>;
  properties?: Record<string, (self: Self) => Value>;
  /** Class methods and constants, found on the type and on its instances. Made on first use. */
  statics?: () => Record<string, Value>;
}

/** A Python class. Attributes are found in its tables, never on a JavaScript prototype. */
export class PyType extends PyObject {
  /** The name that `repr` of the class shows, such as `datetime.date`. */
  readonly name: string;
  readonly base: PyType | undefined;
  construct: TypeOptions<never>['construct'];
  /** Both tables include what the base has. */
  readonly methods: Map<string, Method<never>>;
  readonly properties: Map<string, (self: never) => Value>;
  #makeStatics: TypeOptions<never>['statics'];
  #statics: Map<string, Value> | undefined;

  constructor(name: string, options: TypeOptions<never>) {
    super();
    this.name = name;
    this.base = options.base;
    this.construct = options.construct;
    this.methods = new Map([...(options.base?.methods ?? []), ...Object.entries(options.methods ?? {})]);
    this.properties = new Map([...(options.base?.properties ?? []), ...Object.entries(options.properties ?? {})]);
    this.#makeStatics = options.statics;
  }

  get type(): PyType {
    return typeType;
  }

  override attribute(name: string): Value | undefined {
    this.#statics ??= new Map(Object.entries(this.#makeStatics?.() ?? {}));
    const own = this.#statics.get(name);
    return own === undefined ? this.base?.attribute(name) : own;
  }

  override repr(): string {
    return `<class '${this.name}'>`;
  }

  /** Fills in a type that had to exist before the code of its methods could load. Subclasses get none of it. */
  implement<Self>(options: Omit<TypeOptions<Self>, 'base'>): void {
    this.construct = options.construct;
    this.#makeStatics = options.statics;
    for (const [name, method] of Object.entries(options.methods ?? {})) this.methods.set(name, method);
    for (const [name, property] of Object.entries(options.properties ?? {})) this.properties.set(name, property);
  }

  extends(other: PyType): boolean {
    return this === other || (this.base?.extends(other) ?? false);
  }
}

export function defineType<Self>(name: string, options: TypeOptions<Self> = {}): PyType {
  return new PyType(name, options);
}

export const typeType: PyType = defineType('type');
const functionType: PyType = defineType('builtin_function_or_method');
const moduleType: PyType = defineType('module');

/** A function written in JavaScript. */
export class PyBuiltin extends PyObject {
  readonly name: string;
  readonly #run: (args: Value[], keywords: Keywords) => Value;

  constructor(name: string, run: (args: Value[], keywords: Keywords) => Value) {
    super();
    this.name = name;
    this.#run = run;
  }

  get type(): PyType {
    return functionType;
  }

  override call(args: Value[], keywords: Keywords): Value {
    return this.#run(args, keywords);
  }

  override repr(): string {
    return `<built-in function ${this.name}>`;
  }
}

/** A library: a fixed table of names, made on first use. */
export class PyModule extends PyObject {
  readonly name: string;
  readonly #make: () => Record<string, Value>;
  #members: Map<string, Value> | undefined;

  constructor(name: string, members: () => Record<string, Value>) {
    super();
    this.name = name;
    this.#make = members;
  }

  get type(): PyType {
    return moduleType;
  }

  override attribute(name: string): Value | undefined {
    this.#members ??= new Map(Object.entries(this.#make()));
    return this.#members.get(name);
  }

  override repr(): string {
    return `<module '${this.name}'>`;
  }
}
