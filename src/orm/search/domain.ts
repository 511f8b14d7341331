// From a domain to a filter: names, access, relations, and fields that are not stored.

import { checkField, checkRight } from '../access/model-checks.js';
import { OPERATIONS, type Operation } from '../access/rights.js';
import { combinedDomain, guardOf, ruleEnvironment } from '../access/rules.js';
import type { Domain } from '../definitions.js';
import type { Environment } from '../environment.js';
import { ValueError } from '../errors.js';
import type { Field } from '../fields/field.js';
import type { RelationalField } from '../fields/relational.js';
import type { Model } from '../model.js';
import { isUnset, NESTING_LIMIT, truthy, type Value } from '../values.js';
import { partFilter } from './date-parts.js';
import { all, among, type Filter, matchesEmpty, not, some, through } from './filter.js';
import { hierarchyIds } from './hierarchy.js';
import { OPPOSITE_COMPARISONS, operands, POSITIVES, valueFilter } from './operators.js';
import { parseDomain, type Term, type Tree, termsOf } from './terms.js';

let nesting = 0;

/** What a domain asks of a model's records. It takes in neither their rules nor whether they are archived. */
export function resolveDomain(env: Environment, model: Model, domain: Domain): Filter {
  return domain.length === 0 || resolveTree(env, model, parseDomain(domain), false);
}

/** What the records must satisfy on which the acting user does this. */
export function ruleFilter(env: Environment, model: Model, operation: Operation): Filter {
  if (env.su) return true;
  const { filters } = guardOf(env, model);
  const filter =
    filters.get(operation) ?? resolveDomain(ruleEnvironment(env), model, combinedDomain(env, model, operation));
  filters.set(operation, filter);
  return filter;
}

/** What a search for this domain selects: the records that match, that the user may read and that are not archived. */
export function searchFilter(env: Environment, model: Model, domain: Value, hideArchived = true): Filter {
  checkRight(env, model, 'read');
  const tree = parseDomain(domain);
  const { activeField } = model;
  const hides = hideArchived && activeField && truthy(env.context.active_test ?? true);
  const active = hides && !termsOf(tree).some((term) => term.path === activeField.name);
  return all([
    resolveTree(env, model, tree, false),
    !active || fieldFilter(env, activeField, '=', true),
    ruleFilter(env, model, 'read'),
  ]);
}

function resolveTree(env: Environment, model: Model, tree: Tree, negated: boolean): Filter {
  if (typeof tree === 'boolean') return tree !== negated;
  if (!('connective' in tree)) {
    // Odoo denies a comparison by turning it round, so that empty values match neither way.
    const opposite = negated && !tree.path.includes('.') && OPPOSITE_COMPARISONS.get(tree.operator);
    const filter = resolveTerm(env, model, opposite ? { ...tree, operator: opposite } : tree);
    return negated && !opposite ? not(filter) : filter;
  }
  const items = tree.items.map((item) => resolveTree(env, model, item, negated !== (tree.connective === '!')));
  return (tree.connective === '|') === negated ? all(items) : some(items);
}

function resolveTerm(env: Environment, model: Model, { path, operator, value }: Term): Filter {
  const dot = path.indexOf('.');
  const field = model.field(dot < 0 ? path : path.slice(0, dot));
  checkField(env, field, 'read');
  if (nesting >= NESTING_LIMIT)
    throw new ValueError(`A domain is nested deeper than the limit of ${NESTING_LIMIT} levels.`);
  nesting += 1;
  try {
    if (dot >= 0 && field.isDate) return datePartFilter(env, field, { path: path.slice(dot + 1), operator, value });
    if (dot >= 0) return fieldFilter(env, field, 'any', [[path.slice(dot + 1), operator, value]]);
    if (operator === '=?') return isUnset(value) || fieldFilter(env, field, '=', value);
    return fieldFilter(env, field, operator, value);
  } finally {
    nesting -= 1;
  }
}

function fieldFilter(env: Environment, field: Field, operator: string, value: Value): Filter {
  const { model, spec } = field;
  if (spec.search && !field.store)
    return resolveDomain(env, model, spec.search(env.records(model, []), operator, value));
  if (operator === 'permits') return permitsFilter(field, value);
  const positive = POSITIVES.get(operator);
  if (positive) return not(fieldFilter(env, field, positive, value));
  if (spec.related && !field.store) return relatedFilter(field, (source) => fieldFilter(env, source, operator, value));
  if (field.relational) return relationFilter(env, field as RelationalField, operator, value);
  if (operator.endsWith('_of') && field.name === 'id') {
    return among(field, hierarchyIds(env.records(model, []), operator, value));
  }
  if (operator === 'any' || operator.endsWith('_of')) {
    throw new ValueError(`${field} is not a relation, so a domain cannot follow it.`, { code: 'bad-domain' });
  }
  if (field.name === 'display_name' && !field.store) return nameFilter(env, field, operator, value);
  return valueFilter(env, field, operator, value);
}

function permitsFilter(field: Field, value: Value): Filter {
  const operation = OPERATIONS.find((name) => name === value);
  const { modelField } = field.spec;
  if (operation && modelField && field.store)
    return { kind: 'permits', field, modelField: field.model.field(modelField), operation };
  const message = `The operator permits takes a many2one_reference and one of ${OPERATIONS.join(', ')}.`;
  throw new ValueError(message, { code: 'bad-domain' });
}

function datePartFilter(env: Environment, field: Field, term: Term): Filter {
  if (field.spec.related && !field.store) return relatedFilter(field, (source) => datePartFilter(env, source, term));
  return partFilter(env, field, term.path, term.operator, term.value);
}

/** A path that breaks off gives an empty value. */
function relatedFilter(field: Field, onSource: (source: Field) => Filter): Filter {
  const path = field.relatedPath;
  const filter = onSource(path.pop() ?? field);
  const follow = (inner: Filter, step: Field): Filter => {
    if (step.store || !step.spec.related) return through(step, inner);
    return step.relatedPath.reduceRight(follow, inner);
  };
  return matchesEmpty(filter) ? not(path.reduceRight(follow, not(filter))) : path.reduceRight(follow, filter);
}

function nameFilter(env: Environment, field: Field, operator: string, value: Value): Filter {
  const { model } = field;
  const names = model.settings.searchNames ?? (model.nameField ? [model.nameField.name] : []);
  if (!names.length) return valueFilter(env, field, operator, value);
  return some(names.map((path) => resolveTerm(env, model, { path, operator, value })));
}

function relationFilter(env: Environment, field: RelationalField, operator: string, value: Value): Filter {
  const { comodel } = field;
  const listed = (filter: Filter): Filter =>
    through(field, all([filter, resolveDomain(env.sudo(), comodel, field.listDomain)]));
  if (operator === 'any') {
    const reader = field.many && field.spec.context ? env.withContext(field.spec.context) : env;
    return listed(searchFilter(reader, comodel, value, field.many));
  }
  if (operator.endsWith('_of')) {
    const isParentField = comodel === field.model && !field.many;
    const ids = hierarchyIds(field.targets(env), operator, value, isParentField ? field : undefined);
    return isParentField ? among(comodel.field('id'), ids) : relationFilter(env, field, 'in', ids);
  }
  const given = operands(value);
  if (operator.endsWith('like') && !truthy(value))
    return !operator.startsWith('=') && relationFilter(env, field, 'any', []);
  if (operator.endsWith('like') || given.some((item) => typeof item === 'string' && !/^\d*$/.test(item))) {
    return relationFilter(env, field, 'any', [['display_name', operator, value]]);
  }
  if (!field.many) return valueFilter(env, field, operator, value);
  const ids = given.filter((item) => truthy(item));
  const byId = valueFilter(env, comodel.field('id'), operator, OPPOSITE_COMPARISONS.has(operator) ? value : ids);
  return some([listed(byId), given.some(isUnset) && not(listed(true))]);
}
