// Attributes that name fields, groups, views and actions, or that take one of a few words.
import { InlayError, suggestion } from '../../orm/errors.js';
import type { Field } from '../../orm/fields/field.js';
import { splitOrder } from '../../orm/search/order.js';
import { isSortable } from '../../orm/search/query.js';
import type { Check, Site } from './site.js';

export const INTERVALS = ['hour', 'day', 'week', 'month', 'quarter', 'year'];

export function listOf(text: string): string[] {
  return text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}

/** Takes any text. */
export const text: Check = () => undefined;

export function oneOf(...words: string[]): Check {
  return (value, site) => {
    if (!value || words.includes(value)) return;
    site.warn(`"${value}" has no effect in ${site.place}.`, suggestion(value, words) ?? `Use ${words.join(', ')}.`);
  };
}

export function each(check: Check): Check {
  return (value, site) => {
    for (const item of listOf(value)) check(item, site);
  };
}

/** For a fault that the view can live with. */
export function leniently(check: Check): Check {
  return (value, site) => check(value, site.leniently());
}

export const flag: Check = (value, site) => {
  if (!/^(|0|1|true|false)$/i.test(value)) site.warn(`"${value}" is not 1 or 0, which ${site.place} takes.`);
};

export const count: Check = (value, site) => {
  if (!/^-?\d*$/.test(value.trim())) site.warn(`"${value}" is not a whole number, which ${site.place} takes.`);
};

/** Names a field of the view's model, of one of these types if any are given. */
export function fieldName(...types: string[]): Check {
  return (value, site) => {
    const field = value.trim() ? site.field(value.trim()) : undefined;
    if (!field || !types.length || types.includes(field.type)) return;
    site.fault(`${field} is of type ${field.type}, but ${site.place} needs one of type ${types.join(' or ')}.`);
  };
}

export const dateField: Check = fieldName('date', 'datetime');
export const numberField: Check = fieldName('integer', 'float', 'monetary');

/** Names a field whose value the client needs for each record, whether the view shows it or not. */
export const shownField: Check = (value, site) => {
  if (value && site.field(value)) site.use(value);
};

export function checkGroupable(field: Field, site: Site): void {
  if (isSortable(field) || (field.store && field.type === 'many2many')) return;
  site.warn(`Records cannot be grouped by ${field}, which ${site.place} names.`, field.store ? undefined : 'Store it.');
}

/** A field, with an interval if it is a date: `x_date:month`. */
export const groupBy: Check = (value, site) => {
  const [name = '', interval = ''] = value.split(':');
  const field = site.field(name);
  if (field) checkGroupable(field, site);
  oneOf(...INTERVALS)(interval, site);
};

/** `__count` is the number of records. */
export const order: Check = (value, site) => {
  try {
    for (const [path] of splitOrder(value)) {
      const field = path === '__count' ? undefined : site.field(path.replace(/[.:].*/, ''));
      if (field && !isSortable(field)) site.warn(`Records cannot be sorted by ${field}, which ${site.place} names.`);
    }
  } catch (error) {
    if (!(error instanceof InlayError)) throw error;
    site.fault(error.message, error.details);
  }
};

/** The external id of a record of this model that is nearest to a mistyped one. */
function nearId(xmlid: string, model: string, { env }: Site): string | undefined {
  const ids = env.memo(`external ids of ${model}`, () => {
    const known = env.model('ir.model.data').search([['model', '=like', model]]);
    return known.map((row) => `${row.text('module')}.${row.text('name')}`);
  });
  const full = ids.findLast((id) => id.endsWith(`.${xmlid}`));
  return full ? `Did you mean ${full}?` : suggestion(xmlid, ids);
}

/** The full external id of a record whose model matches the pattern, in which `%` stands for any text. */
function externalId(model: string, kind: string): Check {
  return (value, site) => {
    const found = site.env.find(value);
    if (found?.model.name.startsWith(model.replace('%', ''))) return;
    if (found) {
      site.fault(`${value} is a record of ${found.model}, but ${site.place} needs ${kind}.`, { code: 'wrong-model' });
      return;
    }
    site.fault(`No record has the external id ${value}, which ${site.place} names as ${kind}.`, {
      hint: nearId(value, model, site),
      code: 'unknown-external-id',
      unknown: value,
    });
  };
}

export const groups: Check = leniently(
  each((value, site) => externalId('res.groups', 'a group')(value.replace(/^!/, ''), site)),
);

/** By external id or by database id. */
export const viewId: Check = leniently((value, site) => {
  if (!/^\d*$/.test(value)) externalId('ir.ui.view', 'a view')(value, site);
});

/** By external id or by database id. The loader has its own warning for a database id that is written in a file. */
export const actionId: Check = (value, site) => {
  const { env } = site;
  if (!/^\d+$/.test(value)) externalId('ir.actions.%', 'an action')(value, site);
  else if (!env.transaction.loading && !env.model('ir.actions.actions').browse(Number(value)).exists().length)
    site.warn(`No action has the id ${value}, which ${site.place} names.`);
};
