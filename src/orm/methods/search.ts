import type { Domain, MethodSpec } from '../definitions.js';
import { ValueError } from '../errors.js';
import { groupRecords } from '../grouping/group.js';
import { readGroup } from '../grouping/read-group.js';
import { readCells } from '../read.js';
import type { Recordset } from '../recordset.js';
import type { SearchOptions } from '../search/search.js';
import {
  asInteger,
  asText,
  asTexts,
  brief,
  isList,
  isUnset,
  optional,
  truthy,
  tuple,
  type Value,
  type Values,
} from '../values.js';

export function asDomain(value: Value | undefined): Domain {
  if (isUnset(value) || isList(value)) return value || [];
  throw new ValueError(`A domain is a list of conditions, not ${brief(value)}.`, { code: 'bad-domain' });
}

export function pageOptions(args: Values): SearchOptions {
  return {
    offset: optional(args.offset, asInteger, 'offset'),
    limit: optional(args.limit, asInteger, 'limit'),
    order: optional(args.order, asText, 'order'),
  };
}

export function namePairs(records: Recordset): Value[] {
  const names = readCells(records, records.model.field('display_name'));
  return records.ids.map((id, index) => tuple([id, (names[index] ?? false) as Value]));
}

function oneOrMore(value: Value | undefined, what: string): string[] {
  return typeof value === 'string' ? [value] : asTexts(value, what);
}

/** The context's `active_test` is for the search; the lists of the records found still hide what is archived. */
export function forReading(records: Recordset): Recordset {
  const { active_test: activeTest, ...rest } = records.env.context;
  return activeTest === undefined ? records : records.withEnv(records.env.replaceContext(rest));
}

const PAGE = ['offset?', 'limit?', 'order?'];
const search = (self: Recordset, args: Values): Recordset => self.search(asDomain(args.domain), pageOptions(args));

export const searchMethods: Record<string, MethodSpec> = {
  search: {
    params: ['domain|args', ...PAGE, 'count?'],
    model: true,
    run: (self, args) => (truthy(args.count) ? self.count(asDomain(args.domain)) : search(self, args)),
  },
  search_fetch: { params: ['domain', 'field_names', ...PAGE], model: true, run: search },
  search_count: {
    params: ['domain|args', 'limit?'],
    model: true,
    run: (self, args) => self.count(asDomain(args.domain), pageOptions(args).limit),
  },
  search_read: {
    params: ['domain?', 'fields?', ...PAGE, 'load?'],
    model: true,
    run: (self, args) => forReading(search(self, args)).call('read', { fields: args.fields, load: args.load }),
  },
  name_search: {
    params: ['name?', 'args|domain?', 'operator?', 'limit?'],
    model: true,
    run: (self, { name = '', args, operator = 'ilike', limit = 100 }) => {
      const named = truthy(name) || !String(operator).endsWith('like') ? [['display_name', operator, name]] : [];
      return namePairs(self.search([...named, ...asDomain(args)], pageOptions({ limit })).sudo());
    },
  },
  filtered_domain: { params: ['domain'], run: (self, args) => self.filterDomain(asDomain(args.domain)) },
  _read_group: {
    params: ['domain', 'groupby?', 'aggregates?', 'having?', ...PAGE],
    model: true,
    run: (self, args) => {
      const [keys, totals] = [oneOrMore(args.groupby, 'groupby'), oneOrMore(args.aggregates, 'aggregates')];
      const options = { ...pageOptions(args), having: asDomain(args.having) };
      return groupRecords(self, asDomain(args.domain), keys, totals, options).rows.map(tuple);
    },
  },
  read_group: {
    params: ['domain', 'fields', 'groupby', 'offset?', 'limit?', 'order|orderby?', 'lazy?'],
    model: true,
    run: (self, args) => {
      const options = { ...pageOptions(args), lazy: truthy(args.lazy ?? true) };
      return readGroup(
        self,
        asDomain(args.domain),
        asTexts(args.fields, 'fields'),
        oneOrMore(args.groupby, 'groupby'),
        options,
      );
    },
  },
};
