import { defineType, type PyType, type Value } from '../../../object.js';
import { compare, defineFunction, defineMethods, equals, iterate, sortValues } from '../../../python/index.js';
import { PyRecurrence, recurrenceMethods } from './recurrence.js';

export const setType = defineType('rruleset');

/** Ordered sequences read as one. */
class Merge {
  readonly #heads: { source: Iterator<Value>; value: Value }[] = [];

  constructor(rules: Value[], dates: Value[]) {
    for (const sequence of [sortValues(dates, dates, false), ...rules])
      this.#pull(iterate(sequence)[Symbol.iterator]());
  }

  get next(): Value | undefined {
    return this.#heads[0]?.value;
  }

  advance(): void {
    const head = this.#heads.shift();
    if (head) this.#pull(head.source);
  }

  #pull(source: Iterator<Value>): void {
    const step = source.next();
    if (step.done) return;
    const index = this.#heads.findLastIndex(({ value }) => compare('<=', value, step.value));
    this.#heads.splice(index + 1, 0, { source, value: step.value });
  }
}

export class PyRuleSet extends PyRecurrence {
  readonly parts: Record<'rrule' | 'rdate' | 'exrule' | 'exdate', Value[]> = {
    rrule: [],
    rdate: [],
    exrule: [],
    exdate: [],
  };

  get type(): PyType {
    return setType;
  }

  *iterate(): Generator<Value> {
    const included = new Merge(this.parts.rrule, this.parts.rdate);
    const excluded = new Merge(this.parts.exrule, this.parts.exdate);
    let last: Value = null;
    for (let moment = included.next; moment !== undefined; moment = included.next) {
      while (excluded.next !== undefined && compare('<', excluded.next, moment)) excluded.advance();
      if (!equals(moment, last) && !equals(moment, excluded.next ?? null)) yield moment;
      last = moment;
      included.advance();
    }
  }
}

function adding(part: keyof PyRuleSet['parts']): (self: PyRuleSet, value: Value) => null {
  return (self, value) => {
    self.parts[part].push(value);
    return null;
  };
}

export function implementRuleSet(): void {
  setType.implement<PyRuleSet>({
    construct: defineFunction('rruleset(cache?)', () => new PyRuleSet()),
    methods: {
      ...recurrenceMethods(),
      ...defineMethods<PyRuleSet>('rruleset', {
        'rrule(rrule)': adding('rrule'),
        'rdate(rdate)': adding('rdate'),
        'exrule(exrule)': adding('exrule'),
        'exdate(exdate)': adding('exdate'),
      }),
    },
  });
}
