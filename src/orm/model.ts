import { storedName } from '../db/dialect.js';
import type { Constraint, MethodBody, ModelDefinition, Onchange, Operations, SqlConstraint } from './definitions.js';
import { KeyError, suggestion, ValueError } from './errors.js';
import type { Field } from './fields/field.js';
import type { Recordset } from './recordset.js';
import type { Registry } from './registry.js';
import { Signature } from './signature.js';
import type { Value, Values } from './values.js';

export interface Method {
  name: string;
  signature: Signature;
  model: boolean;
  only: 'typescript' | 'rpc' | undefined;
  run: (self: Recordset, args: Values) => Value;
}

const OPERATION_NAMES = [
  'create',
  'write',
  'unlink',
  'defaults',
  'copyValues',
  'recompute',
  'onchange',
  'deleting',
] as const satisfies (keyof Operations)[];

export function tableName(modelName: string): string {
  return storedName(modelName.replaceAll('.', '_'));
}

/** A model as all its definitions together make it. It keeps its identity when the registry changes. */
export class Model {
  readonly name: string;
  readonly table: string;
  /** @internal */
  readonly registry: Registry;
  readonly fields = new Map<string, Field>();
  /** The fields that a cached row holds, each at its `slot`; `id` is first. */
  rowFields: Field[] = [];
  /** The single-valued settings, the last definition winning. */
  settings: Omit<ModelDefinition, 'name'> = {};
  /** The names of all the models whose definitions it has. */
  ancestors = new Set<string>();
  delegates = new Map<string, string>();
  methods = new Map<string, Method>();
  constraints: Constraint[] = [];
  sqlConstraints: SqlConstraint[] = [];
  onchanges: Onchange[] = [];
  operations: Operations;
  #derived = new Map<unknown, unknown>();

  constructor(registry: Registry, name: string) {
    this.registry = registry;
    this.name = name;
    this.table = tableName(name);
    this.operations = registry.root.operations;
  }

  get description(): string {
    return this.settings.description ?? this.name;
  }

  get order(): string {
    return this.settings.order ?? 'id';
  }

  get hasTable(): boolean {
    return !this.settings.abstract && !this.settings.query;
  }

  get nameField(): Field | undefined {
    return this.#conventional('name', this.settings.recName);
  }

  get activeField(): Field | undefined {
    const field = this.#conventional('active');
    return field?.type === 'boolean' ? field : undefined;
  }

  get parentField(): Field | undefined {
    return this.#conventional('parent_id', this.settings.parentName);
  }

  field(name: string): Field {
    const field = this.fields.get(name);
    if (field) return field;
    const hint = suggestion(name, this.fields.keys());
    throw new ValueError(`The model ${this.name} has no field ${name}.`, {
      hint,
      field: name,
      unknown: name,
      code: 'unknown-field',
    });
  }

  /** The fields along a dotted path. */
  path(dotted: string): Field[] {
    const fields: Field[] = [];
    for (const name of dotted.split('.')) {
      const last = fields.at(-1);
      if (last && !last.relational) throw new KeyError(`${last} is not a relation, so ${dotted} leads nowhere.`);
      fields.push((last?.comodel ?? this).field(name));
    }
    return fields;
  }

  /** Keeps what `make` derives from this model's fields until they change. */
  derive<Result>(make: (model: Model) => Result): Result {
    const known = this.#derived.get(make) as Result | undefined;
    if (known !== undefined) return known;
    const made = make(this);
    this.#derived.set(make, made);
    return made;
  }

  putField(field: Field): void {
    this.fields.set(field.name, field);
    this.#fieldsChanged();
  }

  removeField(name: string): void {
    this.fields.delete(name);
    this.#fieldsChanged();
  }

  /** Takes everything but the fields from its definitions, earliest first. */
  configure(definitions: ModelDefinition[]): void {
    this.settings = {};
    this.methods = new Map();
    this.operations = { ...this.registry.root.operations };
    for (const definition of definitions) {
      const { abstract, description, ...inheritable } = definition;
      Object.assign(this.settings, definition.name === this.name ? definition : inheritable);
      this.#addMethods(definition);
      this.#wrapOperations(definition);
    }
    this.ancestors = new Set(definitions.map((definition) => definition.name));
    this.delegates = new Map(definitions.flatMap((definition) => Object.entries(definition.delegates ?? {})));
    this.constraints = definitions.flatMap((definition) => definition.constraints ?? []);
    this.sqlConstraints = definitions.flatMap((definition) => definition.sqlConstraints ?? []);
    this.onchanges = definitions.flatMap((definition) => definition.onchanges ?? []);
    this.#derived = new Map();
  }

  toString(): string {
    return this.name;
  }

  #conventional(name: string, chosen?: string): Field | undefined {
    return chosen ? this.fields.get(chosen) : (this.fields.get(name) ?? this.fields.get(`x_${name}`));
  }

  #fieldsChanged(): void {
    this.rowFields = [];
    for (const field of this.fields.values()) field.slot = field.inRow ? this.rowFields.push(field) - 1 : -1;
    this.#derived = new Map();
  }

  #addMethods(definition: ModelDefinition): void {
    for (const [name, given] of Object.entries(definition.methods ?? {})) {
      const spec = typeof given === 'function' ? { run: given as MethodBody } : given;
      const earlier = this.methods.get(name);
      const next = earlier?.run ?? ((): Value => null);
      this.methods.set(name, {
        name,
        signature: !spec.params && earlier ? earlier.signature : new Signature(name, spec.params ?? []),
        model: spec.model ?? earlier?.model ?? false,
        only: spec.only ?? earlier?.only,
        run: (self, args) => spec.run(self, args, next) ?? null,
      });
    }
  }

  #wrapOperations(definition: ModelDefinition): void {
    const operations = this.operations as unknown as Record<string, (...args: unknown[]) => unknown>;
    for (const name of OPERATION_NAMES) {
      const override = definition[name] as ((...args: unknown[]) => unknown) | undefined;
      const next = operations[name];
      if (override) operations[name] = (...args) => override(...args, next);
    }
  }
}
