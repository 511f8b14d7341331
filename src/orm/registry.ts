import type { FieldSpec, ModelDefinition, Operations } from './definitions.js';
import { Dependencies } from './dependencies.js';
import type { Environment } from './environment.js';
import { KeyError, suggestion } from './errors.js';
import { automaticFields } from './fields/automatic.js';
import type { Field } from './fields/field.js';
import { makeField } from './fields/index.js';
import { Memo } from './memo.js';
import { Model } from './model.js';
import type { Recordset } from './recordset.js';

/** What every model starts from. */
export interface Root {
  operations: Operations;
  definition: ModelDefinition;
}

/** A trusted module as the ORM sees it. The layers above add their own members. */
export interface ModuleCode {
  models?: readonly ModelDefinition[];
  /** Puts into a new registry what the module keeps in the database. @internal */
  restore?(env: Environment): void;
  /** Adds to the definition that an `ir.model` record makes. @internal */
  manualModel?(record: Recordset, definition: ModelDefinition): ModelDefinition;
  /** Adds to the definition that an `ir.model.fields` record makes. @internal */
  manualField?(record: Recordset, spec: FieldSpec): FieldSpec;
}

let generations = 1;

/** The models of one database, in memory. It never touches tables; `schema.ts` keeps the two in step. */
export class Registry {
  readonly root: Root;
  readonly models = new Map<string, Model>();
  /** The installed trusted modules, in the order of their dependencies. */
  readonly modules = new Map<string, ModuleCode>();
  readonly dependencies = new Dependencies(this);
  readonly memo = new Memo();
  /** Differs after every change, and between registries. */
  generation = generations++;
  readonly #manualModels = new Map<string, ModelDefinition>();
  readonly #manualFields = new Map<string, Map<string, FieldSpec>>();
  readonly #definitions = new Map<string, ModelDefinition[]>();

  constructor(root: Root) {
    this.root = root;
  }

  model(name: string): Model {
    const model = this.models.get(name);
    if (model) return model;
    const hint = suggestion(name, this.models.keys());
    throw new KeyError(`There is no model named ${name}.`, { hint, unknown: name, code: 'unknown-model' });
  }

  /** Replaces the set of trusted modules and builds every model anew. A field's own module must not go before it. */
  setModules(modules: Iterable<readonly [string, ModuleCode]>): void {
    const entries = [...modules];
    this.modules.clear();
    this.#definitions.clear();
    for (const [name, code] of entries) {
      this.modules.set(name, code);
      for (const definition of code.models ?? []) {
        this.#definitions.set(definition.name, [...(this.#definitions.get(definition.name) ?? []), definition]);
      }
    }
    const names = new Set([...this.#definitions.keys(), ...this.#manualModels.keys()]);
    names.delete('base');
    for (const name of this.models.keys()) if (!names.has(name)) this.models.delete(name);
    const built = new Set<string>();
    for (const name of names) this.#buildWithDelegates(name, built);
    this.dependencies.reset();
    this.#changed();
  }

  putManualModel(definition: ModelDefinition): Model {
    const existed = this.models.has(definition.name);
    this.#manualModels.set(definition.name, definition);
    const model = this.#build(definition.name);
    if (existed) this.dependencies.reset();
    else for (const field of model.fields.values()) this.dependencies.add(field);
    this.#changed();
    return model;
  }

  removeManualModel(name: string): void {
    this.#manualModels.delete(name);
    this.#manualFields.delete(name);
    this.models.delete(name);
    this.dependencies.reset();
    this.#changed();
  }

  putManualField(model: Model, name: string, spec: FieldSpec): Field {
    const specs = this.#manualFields.get(model.name) ?? new Map<string, FieldSpec>();
    this.#manualFields.set(model.name, specs.set(name, spec));
    const field = this.#putField(model, name, spec);
    if (name === 'x_name') this.#putField(model, 'display_name', this.#fieldSpecs(model).get('display_name') ?? spec);
    this.#changed();
    return field;
  }

  removeManualField(model: Model, name: string): void {
    this.#manualFields.get(model.name)?.delete(name);
    model.removeField(name);
    for (const [heir] of this.heirs(model))
      if (heir.fields.get(name)?.spec.inherited) this.removeManualField(heir, name);
    this.dependencies.reset();
    this.#changed();
  }

  /** The models that delegate to this one, each with its many2one. */
  heirs(model: Model): [Model, string][] {
    const heirs: [Model, string][] = [];
    for (const name of this.#definitions.keys()) {
      const heir = this.models.get(name);
      const link = heir?.delegates.get(model.name);
      if (heir && link) heirs.push([heir, link]);
    }
    return heirs;
  }

  #changed(): void {
    this.generation = generations++;
  }

  #putField(model: Model, name: string, spec: FieldSpec): Field {
    const replaced = model.fields.get(name);
    const field = makeField(model, name, spec);
    model.putField(field);
    this.dependencies.add(field, replaced);
    for (const [heir, link] of this.heirs(model)) {
      const own = heir.fields.get(name);
      if (!own || own.spec.inherited) this.#putField(heir, name, inheritedSpec(field, link));
    }
    return field;
  }

  #definitionsOf(name: string, seen = new Set<string>()): ModelDefinition[] {
    if (seen.has(name)) return [];
    seen.add(name);
    const manual = this.#manualModels.get(name);
    const own = manual ? [manual] : (this.#definitions.get(name) ?? []);
    // A mixin that a later definition brings in still ranks below all of the model's own.
    const mixins = own.flatMap((definition) => definition.mixins ?? []);
    return [...mixins.flatMap((mixin) => this.#definitionsOf(mixin, seen)), ...own];
  }

  #buildWithDelegates(name: string, built: Set<string>): void {
    if (built.has(name)) return;
    built.add(name);
    for (const definition of this.#definitionsOf(name)) {
      const delegates = Object.keys(definition.delegates ?? {});
      for (const delegate of delegates) if (this.#definitions.has(delegate)) this.#buildWithDelegates(delegate, built);
    }
    this.#build(name);
  }

  #build(name: string): Model {
    const model = this.models.get(name) ?? new Model(this, name);
    this.models.set(name, model);
    const { inner = [], outer = [] } = Object.groupBy(this.#definitionsOf('base'), (one) =>
      one.outermost ? 'outer' : 'inner',
    );
    model.configure([this.root.definition, ...inner, ...this.#definitionsOf(name), ...outer]);
    model.fields.clear();
    for (const [fieldName, spec] of this.#fieldSpecs(model)) model.putField(makeField(model, fieldName, spec));
    return model;
  }

  #fieldSpecs(model: Model): Map<string, FieldSpec> {
    const declared = new Map<string, FieldSpec>();
    for (const definition of [...this.#definitionsOf('base'), ...this.#definitionsOf(model.name)]) {
      for (const [name, spec] of Object.entries(definition.fields ?? {})) {
        declared.set(name, extendSpec(declared.get(name), spec));
      }
    }
    for (const [name, spec] of this.#manualFields.get(model.name) ?? []) declared.set(name, spec);
    const candidates = model.settings.recName ? [model.settings.recName] : ['name', 'x_name'];
    const inheritsName = [...model.delegates.keys()].some((delegate) => this.model(delegate).fields.has('name'));
    const nameField = candidates.find((name) => declared.has(name)) ?? (inheritsName ? 'name' : undefined);
    const automatic = automaticFields(model, nameField);
    for (const [delegate, link] of model.delegates) {
      for (const field of this.model(delegate).fields.values()) {
        if (!declared.has(field.name) && !automatic.has(field.name))
          declared.set(field.name, inheritedSpec(field, link));
      }
    }
    return new Map([...automatic, ...declared]);
  }
}

function extendSpec(earlier: FieldSpec | undefined, later: FieldSpec): FieldSpec {
  if (earlier?.type !== later.type) return later;
  const spec = { ...earlier, ...later, extra: { ...earlier.extra, ...later.extra } };
  if (later.selectionAdd && Array.isArray(spec.selection)) {
    spec.selection = [...new Map<string, string>([...spec.selection, ...later.selectionAdd])];
  }
  return spec;
}

function inheritedSpec(field: Field, link: string): FieldSpec {
  const { compute, depends, inverse, search, default: _, index, extra, manual, ...shared } = field.spec;
  return {
    ...shared,
    string: field.label,
    related: `${link}.${field.name}`,
    inherited: true,
    store: false,
    computeSudo: false,
    readonly: field.readonly,
    copy: field.copied,
  };
}
