// Answers the calls that views read with, from invented records.
import { fromStored, toStored } from '../../core/dates.js';
import { isDate } from '../../core/format.js';
import type { StandIn } from '../../core/orm.js';
import { type Domain, isValues, type Values } from '../../core/types.js';
import { periodAt, periodTitle, type Unit, within } from '../periods.js';
import type { View } from '../types.js';
import { sampleRows } from './rows.js';

const plain = (value: unknown): unknown => (isValues(value) ? value.id : value);

const TESTS: Record<string, (value: never, operand: never) => boolean> = {
  '=': (value, operand) => value === operand,
  '!=': (value, operand) => value !== operand,
  '<': (value, operand) => value < operand,
  '>=': (value, operand) => value >= operand,
  in: (value, operand: unknown[]) => operand.includes(value),
  'not any': (value) => !value,
};

/** Knows the operators that views add by themselves. The user's search is never applied to samples. */
function matches(row: Values, domain: Domain): boolean {
  const results: boolean[] = [];
  for (const term of domain.toReversed()) {
    if (Array.isArray(term)) results.push(TESTS[term[1]]?.(plain(row[term[0]]) as never, term[2] as never) ?? false);
    else if (term === '!') results.push(!results.pop());
    else results.push(results.splice(-2)[term === '|' ? 'some' : 'every'](Boolean));
  }
  return results.every(Boolean);
}

function keyOf({ fields }: View, row: Values, spec: string): { shown: unknown; range?: Values; conditions: Domain } {
  const [name = '', unit = 'month'] = spec.split(':');
  const [field, value] = [fields[name], row[name] ?? false];
  if (!field || !isDate(field)) {
    const shown = isValues(value) ? [value.id, value.display_name] : !Array.isArray(value) && value;
    return { shown, conditions: [[name, '=', plain(value)]] };
  }
  const period = periodAt(fromStored(String(value)), unit as Unit);
  return {
    shown: periodTitle(period),
    range: { from: toStored(period.from, field.type) },
    conditions: within(field, period),
  };
}

function groupsOf(view: View, rows: Values[], domain: Domain, totals: string[], specs: string[]): Values[] {
  const found = rows.filter((row) => matches(row, domain));
  const pathOf = (row: Values): string => JSON.stringify(specs.map((spec) => keyOf(view, row, spec).conditions));
  const groups = [...Map.groupBy(found, pathOf)].sort(([first], [second]) => first.localeCompare(second));
  return groups.map(([, members]) => {
    const keys = specs.map((spec) => [spec, keyOf(view, members[0] ?? {}, spec)] as const);
    const sums = totals.map((total) => {
      const [, name = '', source = name] = /^(\w+)(?::\w+\((\w+)\))?/.exec(total) ?? [];
      return [name, members.reduce((sum, row) => sum + (Number(row[source]) || 0), 0)];
    });
    return {
      ...Object.fromEntries([...sums, ...keys.map(([spec, { shown }]) => [spec, shown])]),
      __count: members.length,
      __range: Object.fromEntries(keys.map(([spec, { range }]) => [spec, range])),
      __domain: [...domain, ...keys.flatMap(([, { conditions }]) => conditions)],
    };
  });
}

export function sampleAnswers(view: View): StandIn {
  const rows = sampleRows(view);
  return (method, args, keywords) => {
    const [domain = keywords.domain, totals = keywords.fields, specs = keywords.groupby] = args;
    if (method === 'web_search_read') {
      const names = ['id', ...Object.keys(keywords.specification as Values)];
      const found = rows.filter((row) => matches(row, domain as Domain));
      return {
        length: found.length,
        records: found.map((row) => Object.fromEntries(names.map((name) => [name, row[name] ?? false]))),
      };
    }
    if (method === 'read_spans') return [];
    if (!method.endsWith('read_group')) return {};
    const groups = groupsOf(view, rows, domain as Domain, totals as string[], specs as string[]);
    return method === 'read_group' ? groups : { length: groups.length, groups };
  };
}
