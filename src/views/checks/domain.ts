import type { Expression } from '../../../sandbox/python/syntax.js';
import { suggestion } from '../../orm/errors.js';
import type { Field } from '../../orm/fields/field.js';
import type { Model } from '../../orm/model.js';
import { OPERATORS } from '../../orm/search/operators.js';
import { comodelOf, fieldOf } from '../scope.js';
import { itemsOf, readExpression, textOf } from './expression.js';
import type { Check, Site } from './site.js';

const OPERANDS = new Map(Object.entries({ '|': 2, '&': 2, '!': 1 }));
const NEVER_A_DOMAIN = /^(dict|set|int|float)$/;

export function isSearchable({ store, spec, name }: Field): boolean {
  return store || Boolean(spec.related || spec.search) || name === 'display_name';
}

/** The field at the end of a dotted path. */
function followPath(path: string, start: Model, site: Site): Field | undefined {
  const [name = '', ...rest] = path.split('.');
  const field = site.field(name, start);
  if (field && !isSearchable(field)) {
    site.fault(`${field} is computed and not stored, so ${site.place} cannot search by it.`, {
      hint: 'Store the field.',
    });
  }
  // What follows a date is a part of it, such as its month.
  if (!field || !rest.length || field.kind === 'date' || field.kind === 'datetime') return field;
  if (!field.relational) site.fault(`${field} is not a relation, so ${path} in ${site.place} leads nowhere.`);
  const next = comodelOf(field);
  return next && followPath(rest.join('.'), next, site);
}

export const operator: Check = (value, site) => {
  if ([...OPERATORS, '<>', '=='].includes(value.toLowerCase())) return;
  site.fault(`The operator "${value}" in ${site.place} is unknown.`, {
    hint: suggestion(value, OPERATORS),
    code: 'bad-domain',
  });
};

function checkTerm(term: Expression, model: Model, site: Site): void {
  const parts = itemsOf(term);
  if (parts?.length !== 3) {
    if (!parts && textOf(term) === undefined) return;
    site.fault(`The domain in ${site.place} holds something that is no condition.`, {
      hint: "Write a list of (field, operator, value), '&', '|' and '!'.",
      code: 'bad-domain',
    });
    return;
  }
  const [path, sign] = parts.map(textOf);
  const field = path === undefined ? undefined : followPath(path, model, site);
  if (sign !== undefined) operator(sign, site);
  if (sign?.endsWith('any')) checkDomain(parts[2], comodelOf(field), site);
}

function checkTerms(terms: Expression[], model: Model, site: Site): void {
  let available = 0;
  for (const term of terms.toReversed()) {
    const needed = OPERANDS.get(textOf(term) ?? '');
    if (!needed) checkTerm(term, model, site);
    available = term.kind === 'starred' ? Number.POSITIVE_INFINITY : available - (needed ?? 0) + 1;
    if (available > 0) continue;
    const message = `The domain in ${site.place} has too few conditions after its '${textOf(term)}'.`;
    site.fault(message, { code: 'bad-domain' });
    return;
  }
}

/** Checks the parts that are written out. The rest is known only on the screen. */
export function checkDomain(node: Expression | undefined, model: Model | undefined, site: Site): void {
  if (!node || !model) return;
  const terms = itemsOf(node);
  if (terms) checkTerms(terms, model, site);
  if (NEVER_A_DOMAIN.test(node.kind)) site.fault(`The domain in ${site.place} is not a list.`, { code: 'bad-domain' });
  const branches = node.kind === 'conditional' ? [node.whenTrue, node.whenFalse] : [];
  for (const branch of node.kind === 'boolean' ? node.operands : branches) checkDomain(branch, model, site);
}

/** Selects records of the view's own model. */
export const ownDomain: Check = (value, site) => checkDomain(readExpression(value, site), site.scope.model, site);

/** Selects the records that a relational field may hold. */
export const fieldDomain: Check = (value, site) => {
  const field = fieldOf(site.element, site.scope);
  const tree = readExpression(value, site);
  if (field && !field.relational && itemsOf(tree)?.length)
    site.warn(`${field} is not a relation, so its domain has no effect.`);
  checkDomain(tree, comodelOf(field), site);
};
