import { InlayError, type Recordset, UserError, ValidationError } from 'inlay';
import { defaultLink, type Field, type Model } from '#internal';

export function checkFieldName(model: Model, name: string): void {
  const refuse = (problem: string, hint?: string): never => {
    throw new ValidationError(`The field name "${name}" ${problem}.`, { field: 'name', hint, code: 'field-name' });
  };
  if (!/^\w{1,120}$/.test(name)) refuse('may hold only letters, digits and underscores');
  if (model.fields.has(name)) refuse(`is taken on ${model}`, 'To change that field, give this record its external id.');
  if (!name.startsWith('x_')) refuse('must start with x_', `Name it x_${name}.`);
}

/** A link table is the field's own, or that of the same relation seen from either side. No other table may be named. */
export function checkLinkTable(record: Recordset, model: Model): void {
  const relation = record.text('relation').trim();
  const defaults = defaultLink(model.name, relation, true);
  const given = ['relation_table', 'column1', 'column2'].map(
    (name, index) => record.text(name).trim() || (defaults[index] ?? ''),
  );
  const [table = '', ...columns] = given;
  const refuse = (problem: string): never => {
    throw new ValidationError(`The link table ${table} of ${model}.${record.text('name')} ${problem}.`, {
      field: 'relation_table',
    });
  };
  if (!given.every((name) => /^[a-z_]\w*$/i.test(name))) refuse('and its columns need plain names');
  const { registry, transaction } = record.env;
  const isModels = [...registry.models.values()].some((other) => other.table === table);
  if (/^(inlay|sqlite)_/i.test(table) || isModels) refuse('is a table of another kind');
  const present = transaction.database.columnNames(table);
  const sharers = [model.name, relation].flatMap((name) => registry.dependencies.referrers(name));
  const shared = sharers.some((field) => {
    const joinsThese = [field.model.name, field.spec.relation].sort().join() === [model.name, relation].sort().join();
    return joinsThese && 'link' in field && (field.link as { name: string }).name === table;
  });
  if (present.length && (!shared || present.toSorted().join() !== columns.toSorted().join()))
    refuse('exists already, with other columns or models');
}

function pathOf(field: Field, path: string, attribute: string): Field[] {
  try {
    return field.model.path(path);
  } catch (error) {
    if (!(error instanceof InlayError)) throw error;
    throw new ValidationError(`${field} has "${path}" in its ${attribute}. ${error.message}`, {
      ...error.details,
      field: attribute,
    });
  }
}

function checkRelated(field: Field, related: string): void {
  const seen = new Set<Field>([field]);
  for (const one of seen) {
    for (const step of one.spec.related ? pathOf(one, one.spec.related, 'related') : []) {
      if (step === field) throw new ValidationError(`${field} is related to itself.`, { field: 'related' });
      seen.add(step);
    }
  }
  const source = pathOf(field, related, 'related').at(-1) ?? field;
  const kind = ({ type, many, relational, spec }: Field): string =>
    relational ? `${many ? 'list' : 'many2one'} of ${spec.relation}` : type;
  const alike =
    kind(source) === kind(field) ||
    (!field.relational && field.zero !== null && field.zero === source.zero && field.kind === source.kind);
  if (!alike)
    throw new ValidationError(`${field} is a ${kind(field)}, but ${source}, its source, is a ${kind(source)}.`, {
      field: 'related',
    });
}

/** What can be judged only once all that the field names may be expected to exist. */
export function checkDefinition(field: Field): void {
  const { related, depends = [] } = field.spec;
  field.checkDefinition();
  if (related) checkRelated(field, related);
  for (const path of depends) pathOf(field, path, 'depends');
}

/** The fields that cannot work without this one. */
export function usersOf(field: Field): Field[] {
  const { dependencies } = field.model.registry;
  const lists = dependencies.referrers(field.model.name).filter((list) => list.spec.relationField === field.name);
  const users = new Set([...lists, ...dependencies.triggers(field).map(({ target }) => target)]);
  return [...users].filter((user) => user !== field && user.spec.manual);
}

export function checkUnused(record: Recordset, field: Field, going: readonly Field[]): void {
  const fields = usersOf(field).filter((user) => !going.includes(user));
  const users = [...fields.map((user) => `the field ${user}`), ...(record.call('_users') as string[])];
  if (users.length) throw new UserError(`The field ${field} is still used by ${users.join(', ')}.`, { code: 'in-use' });
}
