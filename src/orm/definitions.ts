// How a trusted module describes its models. `registry.ts` turns these into `Model` and `Field` objects.
import type { Language, Program } from '../../sandbox/program.js';
import type { Environment } from './environment.js';
import type { Field } from './fields/field.js';
import type { Recordset } from './recordset.js';
import type { Value, Values } from './values.js';

/** Conditions in prefix notation: `['|', ['a', '=', 1], ['b', '=', 2]]`. */
export type Domain = readonly Value[];

export type Selection = readonly (readonly [value: string, label: string])[];

export type OnDelete = 'set null' | 'restrict' | 'cascade';

export interface FieldOptions {
  /** The label; by default it is made from the name. */
  string?: string;
  help?: string;
  required?: boolean;
  readonly?: boolean;
  index?: boolean;
  copy?: boolean;
  /** External ids of the groups that alone may use the field. */
  groups?: readonly string[];
  default?: Value | ((model: Recordset) => Value);
  /** Computed and related fields are stored only if this says so. */
  store?: boolean;
  /** Sets the field on every one of the records. */
  compute?: (records: Recordset) => void;
  /** Paths of the fields that `compute` reads. */
  depends?: readonly string[];
  /** Keys of the context that `compute` reads, beside the user, language, time zone and companies. */
  dependsContext?: readonly string[];
  /** Whether `compute` runs as superuser; by default stored and related fields do. */
  computeSudo?: boolean;
  /** Carries a written value over to the fields that it is computed from. */
  inverse?: (records: Recordset) => void;
  /** Rewrites a condition on a field that is not stored. */
  search?: (model: Recordset, operator: string, value: Value) => Domain;
  related?: string;
  /** What `read_group` does with the field by default. */
  aggregator?: string | false;
  /** Attributes for other modules, such as `tracking`. `fields_get` shows them. */
  extra?: Values;

  size?: number;
  trim?: boolean;
  translate?: boolean;
  /** The text is a script or a view, so the loader notes the file and line that it came from. @internal */
  code?: boolean;
  /** `false` keeps HTML as it is. */
  sanitize?: boolean | SanitizeOptions;
  /** Total digits and decimals, or the name of a `decimal.precision`. A float is rounded to the decimals. */
  digits?: readonly [number, number] | string;
  /** A binary takes and gives the bytes themselves, not base64. */
  raw?: boolean;
  currencyField?: string;
  selection?: Selection | ((model: Recordset) => Selection);
  /** Options to add to those of the field that is being extended. */
  selectionAdd?: Selection;

  relation?: string;
  /** A list restricts an x2many's records; text is only passed on to clients. */
  domain?: Domain | string;
  context?: Values;
  onDelete?: OnDelete;
  /** A one2many's many2one on the other model. */
  relationField?: string;
  /** Beside a many2one_reference, the field that names the model. */
  modelField?: string;
  relationTable?: string;
  column1?: string;
  column2?: string;
}

export interface SanitizeOptions {
  stripStyle?: boolean;
  stripClasses?: boolean;
  allowForms?: boolean;
}

export interface FieldSpec extends FieldOptions {
  type: string;
  /** Defined by an `ir.model.fields` record. @internal */
  manual?: boolean;
  /** Like `groups`, by database id. @internal */
  groupIds?: readonly number[];
  /** Borrowed from a delegate. @internal */
  inherited?: boolean;
}

/** `next` is the same method as earlier definitions have it: Python's `super()`. */
export type MethodBody = (
  self: Recordset,
  args: Values,
  next: (self: Recordset, args: Values) => Value,
  // biome-ignore lint/suspicious/noConfusingVoidType: a method with no result returns None
) => Value | void;

export interface MethodSpec {
  /**
   * Parameter names in order. `name?` is optional, `name|other` has two spellings, `*name` lists any further
   * arguments, and `**` takes any further keyword.
   * An override that leaves this out keeps the earlier signature.
   */
  params?: readonly string[];
  /** RPC callers give no ids. */
  model?: boolean;
  /** Narrows who may call it. By default scripts may, and RPC may unless the name starts with `_`. */
  only?: 'typescript' | 'rpc';
  run: MethodBody;
}

export interface Constraint {
  /** The check runs when a record is created or one of these changes. */
  fields: readonly string[];
  check: (records: Recordset) => void;
}

export type SqlConstraint = { name: string; message: string } & ({ unique: readonly string[] } | { check: string });

export interface Warning {
  title: string;
  message: string;
}

export interface Onchange {
  fields: readonly string[];
  /** Changes the unsaved record, and may warn. */
  // biome-ignore lint/suspicious/noConfusingVoidType: most have no warning to give
  run: (record: Recordset) => Warning | void;
}

/** The ORM's own operations. A definition may wrap each one, and gets the earlier behaviour as its last argument. */
export interface Operations {
  create(model: Recordset, values: Values[]): Recordset;
  write(records: Recordset, values: Values): void;
  unlink(records: Recordset): void;
  defaults(model: Recordset, names: readonly string[]): Values;
  /** The values from which `copy` makes the twin of one record. */
  copyValues(record: Recordset, overrides: Values): Values;
  /** Computes a stored field afresh. @internal */
  recompute(records: Recordset, field: Field): void;
  /** Reacts to the change of one field of an unsaved record. @internal */
  onchange(record: Recordset, fieldName: string): Warning[];
  /** Runs just before rows go, also those that go by cascade, for which `unlink` is not called. */
  deleting(records: Recordset): void;
}

export type Overrides = {
  [Name in keyof Operations]?: (
    ...args: [...Parameters<Operations[Name]>, next: Operations[Name]]
  ) => ReturnType<Operations[Name]>;
};

/** Defines a model, or extends the one of that name. What extends `base` extends every model. */
export interface ModelDefinition extends Overrides {
  name: string;
  description?: string;
  order?: string;
  /** The field that names a record; by default `name` or `x_name`. */
  recName?: string;
  /** The fields that a search by name looks at. */
  searchNames?: readonly string[];
  /** The many2one that `child_of` follows; by default `parent_id` or `x_parent_id`. */
  parentName?: string;
  /** Has no table; it serves as a mixin or as a home for methods. */
  abstract?: boolean;
  /** Records are private to their creator and are deleted after an hour. */
  transient?: boolean;
  /** Makes a read-only model of a `SELECT` with a column for `id` and for each stored field. */
  query?: string | ((env: Environment) => string);
  /** Models whose definitions this one takes over. */
  mixins?: readonly string[];
  /** Delegation: for each model, the many2one through which its fields are this model's too. */
  delegates?: Readonly<Record<string, string>>;
  /** Models that name the same series never share an id. @internal */
  idSeries?: string;
  /** A change to its records empties `env.memo` in every worker. @internal */
  cached?: boolean;
  /**
   * Its records say how the application behaves and hold none of its data, so a rollback retires later ones.
   * @internal
   */
  behaviour?: boolean;
  /** For a definition of `base`: it wraps a model's own operations and methods, instead of being wrapped by them. */
  outermost?: boolean;
  /** Defined by an `ir.model` record. @internal */
  manual?: boolean;
  fields?: Readonly<Record<string, FieldSpec>>;
  methods?: Readonly<Record<string, MethodSpec | MethodBody>>;
  constraints?: readonly Constraint[];
  sqlConstraints?: readonly SqlConstraint[];
  onchanges?: readonly Onchange[];
}

/** A script with what its errors need to say. */
export interface Script {
  code: string;
  language?: Language;
  /** Called only when it fails. A generated script, whose lines mean nothing to a reader, words the place itself. */
  describe?: () => ScriptPlace | string;
  /** Runs in place of `code`, for a caller that compiles in a way of its own. */
  program?: Program;
  /** Told the line on which an exception was raised that left the script. */
  failedAt?: (line: number | undefined) => void;
}

export interface ScriptPlace {
  /** Such as `server action estate.action_sell`. */
  label: string;
  /** `module/path`, and the line of that file on which the script begins. */
  path?: string;
  line?: number;
}
