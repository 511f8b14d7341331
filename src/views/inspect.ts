// Checks each element of a combined arch by the rules of its type of view.
import type { Environment } from '../orm/environment.js';
import { suggestion } from '../orm/errors.js';
import { readExpression } from './checks/expression.js';
import { type Check, type Inspection, Site } from './checks/site.js';
import { fieldOf, type Scope } from './scope.js';
import { VIEW_TYPES } from './types/index.js';
import { ANYWHERE, type Attributes, type ElementRule } from './types/view-type.js';
import { isViewRoot, walk } from './walk.js';
import { attribute, children, type Element } from './xml.js';

const FREE_ATTRIBUTE = /^(t-|data-|aria-|xmlns|studio)/;
const RECORD_FIELD = /\brecord\.(\w+)/g;

function own<Item>(table: Readonly<Record<string, Item>> | undefined, name: string): Item | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined;
}

/** A card's template is JavaScript, which reads fields as `record.name`. */
const templateCode: Check = (value, site) => {
  for (const [, name = ''] of value.matchAll(RECORD_FIELD)) {
    if (site.leniently().field(name)) site.use(name);
  }
};

/** Without a list of its own attributes, as for HTML and widgets, an element may have any. */
function checkAttributes({ inspection, scope, element }: Site, known: Attributes | undefined): void {
  for (const node of element.attributes) {
    const { name, value } = node;
    const site = new Site(inspection, scope, element, node);
    const check = name.startsWith('t-') ? templateCode : (own(known, name) ?? own(ANYWHERE, name));
    check?.(value, site);
    if (check || !known || FREE_ATTRIBUTE.test(name)) continue;
    const hint = suggestion(name, Object.keys({ ...ANYWHERE, ...known }));
    site.warn(`The attribute ${name} has no effect on <${element.tagName}> in a ${scope.type} view.`, hint);
  }
}

/** Whether what is inside the field can be checked. */
function checkField(site: Site): boolean {
  const name = attribute(site.element, 'name');
  const field = name ? site.field(name) : undefined;
  if (!field) return false;
  const { domain } = field.spec;
  if (typeof domain === 'string' && !field.readonly && !site.element.hasAttribute('domain'))
    readExpression(domain, site.silently());
  const { currency_field: currency } = field.kind === 'number' ? field.describe(site.env) : {};
  if (typeof currency === 'string') site.use(currency);
  if (field.relational || !children(site.element).some(isViewRoot)) return true;
  site.fault(`${field} is not a relation, so it cannot hold a view.`);
  return false;
}

function checkByRule(site: Site, rule: ElementRule): void {
  for (const name of rule.required ?? []) {
    if (!attribute(site.element, name)) site.fault(`${site.place} needs the attribute ${name}.`);
  }
  checkAttributes(site, rule.attributes);
  rule.check?.(site);
}

function checkElement(site: Site): boolean {
  const { element, scope } = site;
  const { tagName: tag } = element;
  const type = VIEW_TYPES.get(scope.type);
  const rule = own(type?.elements, tag);
  if (type?.template) return false;
  if (rule) checkByRule(site, rule);
  else if (type?.html || tag === 'widget') checkAttributes(site, undefined);
  else site.warn(`<${tag}> has no effect in a ${scope.type} view.`, suggestion(tag, Object.keys(type?.elements ?? {})));
  if (tag === 'groupby') return Boolean(fieldOf(element, scope)?.relational);
  return tag !== 'field' || checkField(site);
}

export function inspect(env: Environment, scope: Scope): Inspection {
  const inspection: Inspection = { env: env.sudo(), findings: [], uses: new Map() };
  walk(scope, (element: Element, inner) => checkElement(new Site(inspection, inner, element)));
  return inspection;
}
