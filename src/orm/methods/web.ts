// The methods that browser clients use.
import type { MethodSpec } from '../definitions.js';
import { readSpans } from '../grouping/spans.js';
import { onchange } from '../onchange.js';
import type { Recordset } from '../recordset.js';
import { asInteger, asList, asText, asTexts, asValues, isList, optional, str, type Values } from '../values.js';
import { webRead } from '../web-read.js';
import { asDomain, forReading, pageOptions } from './search.js';

const specificationOf = (args: Values): Values => asValues(args.specification, 'specification');

function webSearchRead(self: Recordset, args: Values): Values {
  const [domain, options] = [asDomain(args.domain), pageOptions(args)];
  const { offset = 0, limit } = options;
  const countLimit = optional(args.count_limit, asInteger, 'count_limit');
  const page = self.search(domain, options);
  const seen = offset + page.length;
  const isLast = page.length !== limit && (page.length > 0 || offset === 0);
  const length = isLast || (countLimit && countLimit <= seen) ? seen : self.count(domain, countLimit);
  return { length, records: webRead(forReading(page), specificationOf(args)) };
}

function webSave(self: Recordset, args: Values): Values[] {
  const values = asValues(args.vals, 'vals');
  const saved = self.length ? self : self.create(values);
  self.write(values);
  const shown = args.next_id ? self.browse(asInteger(args.next_id, 'next_id')) : saved;
  return webRead(shown.withContext({ bin_size: true }), specificationOf(args));
}

function webReadGroup(self: Recordset, args: Values): Values {
  const groups = asList(self.call('read_group', args), 'groups');
  const { offset = 0, limit } = pageOptions(args);
  const everyGroup = { domain: args.domain, fields: [], groupby: args.groupby, lazy: args.lazy };
  const length =
    groups.length === limit || (offset > 0 && !groups.length)
      ? asList(self.call('read_group', everyGroup), 'groups').length
      : offset + groups.length;
  return { groups, length };
}

/** For each group, how many of its records have each value of the bar's field. */
function readProgressBar(self: Recordset, args: Values): Values {
  const [key, bar] = [asText(args.group_by, 'group_by'), asValues(args.progress_bar, 'progress_bar')];
  const [field, colours] = [asText(bar.field, 'field'), Object.keys(asValues(bar.colors, 'colors'))];
  const groups = self.call('read_group', { domain: args.domain, fields: [], groupby: [key], lazy: false }) as Values[];
  return Object.fromEntries(
    groups.map(({ [key]: value, __domain: domain }) => {
      const counts = colours.map((colour) => [colour, self.count([...asDomain(domain), [field, '=', colour]])]);
      return [str(isList(value) ? value[0] : value), Object.fromEntries(counts)];
    }),
  );
}

export const webMethods: Record<string, MethodSpec> = {
  web_read: { params: ['specification'], run: (self, args) => webRead(self, specificationOf(args)) },
  web_search_read: {
    params: ['domain', 'specification', 'offset?', 'limit?', 'order?', 'count_limit?'],
    model: true,
    run: webSearchRead,
  },
  web_save: { params: ['vals', 'specification', 'next_id?'], run: webSave },
  web_read_group: {
    params: ['domain', 'fields', 'groupby', 'limit?', 'offset?', 'order|orderby?', 'lazy?'],
    model: true,
    run: webReadGroup,
  },
  read_progress_bar: { params: ['domain', 'group_by', 'progress_bar'], model: true, run: readProgressBar },
  read_spans: {
    params: ['domain', 'start', 'stop', 'edges', 'groupby?', 'measure?', 'exclude?'],
    model: true,
    run: (self, args) =>
      readSpans(self, asDomain(args.domain), {
        start: asText(args.start, 'start'),
        stop: asText(args.stop, 'stop'),
        edges: asTexts(args.edges, 'edges'),
        groupBy: asTexts(args.groupby ?? [], 'groupby'),
        measure: optional(args.measure, asText, 'measure'),
        exclude: optional(args.exclude, asText, 'exclude'),
      }),
  },
  onchange: {
    params: ['values', 'field_names', 'fields_spec'],
    run: (self, args) => {
      self.browse().checkAccess('read');
      const names =
        typeof args.field_names === 'string' ? [args.field_names] : asTexts(args.field_names, 'field_names');
      return onchange(self, asValues(args.values, 'values'), names, asValues(args.fields_spec, 'fields_spec'));
    },
  },
};
