// The lines of a report as they are shown: its own, in the order of their tree, and those that grouping adds.
import type { Decimal } from 'decimal.js';
import type { Domain, Recordset } from 'inlay';
import { groupFields } from './engines/domain.js';
import { engineOf } from './engines/index.js';
import { Evaluation } from './evaluation.js';
import { type Key, Ledger } from './ledger.js';
import type { Options } from './options.js';

/** By the label of an expression. */
export type Figures = Record<string, number>;

export interface Line {
  /** The id of the report's line; for a group, followed by `/` and the JSON of the keys that lead to it. */
  id: string;
  record: Recordset;
  code: string | false;
  name: string;
  level: number;
  /** The figures of each period. */
  periods: Figures[];
  unfoldable: boolean;
  unfolded: boolean;
}

const GROUP_INDENT = 2;

export function groupDomain(line: Recordset, keys: readonly Key[]): Domain {
  return keys.map((key, index) => [groupFields(line)[index] ?? 'id', '=', key]);
}

const isZero = (line: Line): boolean =>
  line.periods.every((figures) => Object.values(figures).every((value) => !value));

export class Lines {
  readonly #options: Options;
  readonly #ledger: Ledger;
  readonly #evaluations: Evaluation[];

  constructor(report: Recordset, options: Options) {
    this.#options = options;
    this.#ledger = new Ledger(report, options);
    this.#evaluations = options.periods.map((period) => new Evaluation(this.#ledger, period));
  }

  of(report: Recordset): Line[] {
    const roots = report.related('line_ids').filter((line) => !line.related('parent_id').length);
    const sections = report.flag('use_sections') ? [...report.related('section_report_ids')] : [];
    const heading = (section: Recordset): Line => ({
      ...{ id: `section ${section.id}`, record: roots.browse(), code: false, name: section.text('name'), level: 0 },
      ...{ periods: this.#evaluations.map(() => ({})), unfoldable: false, unfolded: true },
    });
    return [
      ...[...roots].flatMap((line) => this.#branch(line)),
      ...sections.flatMap((section) => [heading(section), ...this.of(section)]),
    ];
  }

  #isOpen(id: string, startsFolded: boolean): boolean {
    const { unfoldAll, unfolded, folded } = this.#options;
    return !folded.has(id) && (unfoldAll || unfolded.has(id) || !startsFolded);
  }

  #branch(record: Recordset): Line[] {
    const id = String(record.id);
    const figures = (evaluation: Evaluation): Figures =>
      Object.fromEntries(
        record.related('expression_ids').map((one) => [one.text('label'), evaluation.value(one).toNumber() + 0]),
      );
    const line: Line = {
      id,
      record,
      code: record.text('code') || false,
      name: record.text('name'),
      level: record.number('hierarchy_level'),
      periods: this.#evaluations.map(figures),
      unfoldable: record.related('children_ids').length > 0 || groupFields(record).length > 0,
      unfolded: this.#isOpen(id, record.flag('foldable')),
    };
    const children = [...record.related('children_ids')].flatMap((child) => this.#branch(child));
    if ((record.flag('hide_if_zero') || this.#options.hideZero) && [line, ...children].every(isZero)) return [];
    return line.unfolded ? [line, ...this.#groups(line, []), ...children] : [line];
  }

  #groups(parent: Line, keys: readonly Key[]): Line[] {
    const { record } = parent;
    const [field, deeper] = groupFields(record).slice(keys.length);
    if (!field) return [];
    const periods = this.#evaluations.map((evaluation) => this.#shares(evaluation, record, field, keys));
    const found = new Set(periods.flatMap((shares) => shares.flatMap(([, amounts]) => [...amounts.keys()])));
    return this.#named(field, [...found]).flatMap(([key, name]) => {
      const id = `${record.id}/${JSON.stringify([...keys, key])}`;
      const figures = periods.map((shares) =>
        Object.fromEntries(shares.map(([label, amounts]) => [label, (amounts.get(key)?.toNumber() ?? 0) + 0])),
      );
      const folding = { unfoldable: deeper !== undefined, unfolded: this.#isOpen(id, true) };
      const line: Line = {
        id,
        record,
        code: false,
        name,
        level: parent.level + GROUP_INDENT,
        periods: figures,
        ...folding,
      };
      if (this.#options.hideZero && isZero(line)) return [];
      return line.unfolded ? [line, ...this.#groups(line, [...keys, key])] : [line];
    });
  }

  #shares(
    evaluation: Evaluation,
    record: Recordset,
    field: string,
    keys: readonly Key[],
  ): [string, Map<Key, Decimal>][] {
    return [...record.related('expression_ids')].flatMap((expression): [string, Map<Key, Decimal>][] => {
      const amounts = engineOf(expression).groups?.(evaluation.question(expression), field, groupDomain(record, keys));
      return amounts ? [[expression.text('label'), amounts]] : [];
    });
  }

  /** Records come in the order of their model, other values in their own, and the empty one last. */
  #named(fieldName: string, keys: Key[]): [Key, string][] {
    const { env, model } = this.#ledger.items.sudo();
    const field = model.field(fieldName);
    const given = keys.filter((key) => key !== false);
    const target = fieldName === 'id' ? model : field.relational && field.comodel;
    const named: [Key, string][] = target
      ? [...env.records(target, []).search([['id', 'in', given]])].map((record) => [
          record.id,
          record.text('display_name'),
        ])
      : given.sort().map((key) => [key, field.toDisplay(field.toCell(key, env), env)]);
    return keys.includes(false) ? [...named, [false, 'None']] : named;
  }
}
