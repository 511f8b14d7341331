import { defineType, type Keywords, type PyType, type Value } from '../../../object.js';
import { strftime } from '../../datetime/strftime.js';
import { bindKeywords, type Options } from '../../options.js';
import { signed, WEEKDAY_CODES } from '../weekday.js';
import { occurrences } from './expand.js';
import { FREQUENCIES, type Pattern, readPattern } from './pattern.js';
import { PyRecurrence, recurrenceMethods } from './recurrence.js';

const PARAMETERS = (
  'freq dtstart interval wkst count until bysetpos bymonth bymonthday byyearday byeaster byweekno byweekday ' +
  'byhour byminute bysecond cache'
).split(' ');
const WRITTEN = 'bysetpos bymonth bymonthday byyearday byweekno byday byhour byminute bysecond byeaster'.split(' ');
const COMPACT = '%Y%m%dT%H%M%S';

export const ruleType = defineType('rrule');

export class PyRule extends PyRecurrence {
  readonly #pattern: Pattern;

  constructor(options: Options) {
    super();
    this.#pattern = readPattern(options);
  }

  get type(): PyType {
    return ruleType;
  }

  iterate(): IteratorObject<Value> {
    return occurrences(this.#pattern);
  }

  replace(changes: Options): PyRule {
    const { frequency, start, interval, weekStart, count = null, until = null, filters, weekdays } = this.#pattern;
    const own = { freq: frequency, dtstart: start, interval, wkst: weekStart, count, until, byweekday: weekdays };
    return new PyRule({ ...own, ...filters, ...changes });
  }

  /** As iCalendar writes it. */
  override str(): string {
    const { frequency, start, interval, weekStart, count, until } = this.#pattern;
    const parts = [
      `FREQ=${FREQUENCIES[frequency]}`,
      interval !== 1 && `INTERVAL=${interval}`,
      weekStart !== 0 && `WKST=${WEEKDAY_CODES[weekStart]}`,
      count !== undefined && `COUNT=${count}`,
      until && `UNTIL=${strftime(COMPACT, until.stamp())}`,
      ...WRITTEN.map((name) => this.#written(name).length > 0 && `${name.toUpperCase()}=${this.#written(name)}`),
    ];
    return `DTSTART:${strftime(COMPACT, start.stamp())}\nRRULE:${parts.filter(Boolean).join(';')}`;
  }

  #written(name: string): (string | number)[] {
    const { filters, weekdays } = this.#pattern;
    if (name === 'byday') return weekdays.map(({ weekday, n }) => (n ? signed(n) : '') + WEEKDAY_CODES[weekday]);
    const values = filters[name] ?? [];
    return name === 'bymonthday' ? values.toSorted((a, b) => Number(a < 0) - Number(b < 0)) : values;
  }
}

export function implementRule(): void {
  const bind = (required: number, args: Value[], keywords: Keywords): Options =>
    bindKeywords('rrule.__init__', PARAMETERS, required, args, keywords);
  ruleType.implement<PyRule>({
    construct: (args, keywords) => new PyRule(bind(1, args, keywords)),
    methods: { ...recurrenceMethods(), replace: (self, args, keywords) => self.replace(bind(0, args, keywords)) },
  });
}
