// Faults in what trusted code defines. They are found when it is installed, not when a user first meets them.
import { quote } from '../db/dialect.js';
import type { ModelDefinition } from './definitions.js';
import type { Environment } from './environment.js';
import { InlayError, suggestion, throwAll, ValidationError } from './errors.js';
import type { Field } from './fields/field.js';
import type { Model } from './model.js';
import { sourceSql } from './rows.js';
import { parseOrder } from './search/order.js';
import { isSortable } from './search/query.js';

/** What is checked, in the words of a message, and the check. */
type Check = [subject: string, run: () => unknown];

function refuse(message: string, hint?: string): never {
  throw new ValidationError(message, { hint });
}

function trySql({ transaction: { database } }: Environment, sql: string): void {
  try {
    database.recoverable(() => database.rows(`${sql} LIMIT 0`));
  } catch (error) {
    refuse(`The database refuses it: ${(error as Error).message}.`);
  }
}

function checkSource(field: Field): void {
  const source = field.relatedPath.at(-1) ?? field;
  const kind = ({ type, relational, many, spec }: Field): string =>
    relational ? `${many ? 'list' : 'many2one'} of ${spec.relation}` : type;
  if ((field.relational || source.relational) && kind(field) !== kind(source))
    refuse(`It is a ${kind(field)}, but ${source} is a ${kind(source)}.`);
}

function fieldChecks(field: Field): Check[] {
  const { depends = [], related } = field.spec;
  const checks: Check[] = depends.map((path) => [`The dependency ${path} of ${field}`, () => field.model.path(path)]);
  if (related) checks.push([`The related path of ${field}`, () => checkSource(field)]);
  return [...checks, [`The field ${field}`, () => field.checkDefinition()]];
}

function checkOrder(model: Model): void {
  const loose = parseOrder(model, model.order).find(({ field }) => !isSortable(field));
  if (loose) refuse(`${loose.field} is not stored.`);
}

function checkDelegate(model: Model, delegate: string, link: string): void {
  const field = model.field(link);
  if (field.many || field.spec.relation !== delegate) refuse(`${field} is not a many2one to ${delegate}.`);
}

function modelChecks(env: Environment, model: Model): Check[] {
  const { recName = [], parentName = [], searchNames = [], query } = model.settings;
  const named = (what: string, paths: readonly string[]): Check[] =>
    paths.map((path) => [`${what} of ${model}`, () => model.path(path)]);
  const columns = model.rowFields.map((field) => `source.${quote(field.column)}`);
  const select = (tail = ''): void => trySql(env, `SELECT ${columns} FROM ${sourceSql(env, model)} source ${tail}`);
  const conditions = model.sqlConstraints.filter((rule) => 'check' in rule);
  return [
    [`The order of ${model}`, () => checkOrder(model)],
    [`The query of ${model}`, () => query && select()],
    ...named('A naming field', [recName, parentName, searchNames].flat()),
    ...model.constraints.flatMap(({ fields }) => named('A constraint', fields)),
    ...model.onchanges.flatMap(({ fields }) => named('An onchange', fields)),
    ...conditions.map(
      ({ name, check }): Check => [`The SQL constraint ${name} of ${model}`, () => select(`WHERE ${check}`)],
    ),
    ...[...model.delegates].map(
      ([name, link]): Check => [`The delegate of ${model}`, () => checkDelegate(model, name, link)],
    ),
    ...[...model.fields.values()].filter(({ spec }) => !spec.manual && !spec.inherited).flatMap(fieldChecks),
  ];
}

/** A mistyped extension would quietly make a new model. Only a new one needs a description, which tells them apart. */
function checkName(env: Environment, { name, mixins = [] }: ModelDefinition): void {
  const { models } = env.registry;
  const { description, abstract } = models.get(name)?.settings ?? { abstract: true };
  if (!/^[a-z_][a-z\d_.]*$/.test(name)) refuse('A name holds lower-case letters, digits, dots and underscores.');
  if (!description && !abstract)
    refuse(
      'No module that this one depends on has it, and a new model needs a description.',
      suggestion(name, models.keys()),
    );
  for (const mixin of mixins) env.registry.model(mixin);
}

/** Throws all the faults of the models that these definitions make or extend. */
export function checkDefinitions(env: Environment, definitions: readonly ModelDefinition[]): void {
  const touched = [...env.registry.models.values()].filter(
    (model) => !model.settings.abstract && definitions.some(({ name }) => model.ancestors.has(name)),
  );
  const checks = [
    ...definitions.map((definition): Check => [`The model ${definition.name}`, () => checkName(env, definition)]),
    ...touched.flatMap((model) => modelChecks(env, model)),
  ];
  const faults: InlayError[] = [];
  for (const [subject, run] of checks) {
    try {
      run();
    } catch (error) {
      if (!(error instanceof InlayError)) throw error;
      faults.push(
        new ValidationError(`${subject} is wrong. ${error.message}`, { hint: error.details.hint, code: 'definition' }),
      );
    }
  }
  throwAll(faults);
}
