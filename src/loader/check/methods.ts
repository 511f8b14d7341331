// What the methods of a recordset take and give, as far as that names fields.
import { type ArgumentCheck, checkDomain, checkNames, checkValues } from './arguments.js';

export interface MethodRule {
  /** Its parameters in order, with the check of those that have one. */
  takes?: Readonly<Record<string, ArgumentCheck | undefined>>;
  /** The same records, some or one of them, or others of their model. */
  gives?: 'same' | 'some' | 'others';
  /** Whether a function that it is given gets one of the records. */
  visits?: boolean;
}

const search = { domain: checkDomain, offset: undefined, limit: undefined, order: checkNames };
const picks: MethodRule = { takes: { func: checkNames }, gives: 'some', visits: true };

function alike(names: string, rule: MethodRule): [string, MethodRule][] {
  return names.split(' ').map((name) => [name, rule]);
}

export const METHOD_RULES: ReadonlyMap<string, MethodRule> = new Map([
  ...alike('sudo with_user with_context with_company with_env with_prefetch exists', { gives: 'same' }),
  ...alike('browse union concat', { gives: 'others' }),
  ...alike('ensure_one', { gives: 'some' }),
  ...alike('write update', { takes: { vals: checkValues } }),
  ...alike('create new', { takes: { vals_list: checkValues }, gives: 'others' }),
  ...Object.entries({
    copy: { takes: { default: checkValues }, gives: 'others' },
    search: { takes: search, gives: 'others' },
    search_count: { takes: { domain: checkDomain } },
    search_read: { takes: { domain: checkDomain, fields: checkNames } },
    read: { takes: { fields: checkNames } },
    read_group: { takes: { domain: checkDomain, fields: undefined, groupby: checkNames } },
    _read_group: { takes: { domain: checkDomain, groupby: checkNames, aggregates: checkNames } },
    filtered_domain: { takes: { domain: checkDomain }, gives: 'some' },
    filtered: picks,
    sorted: { ...picks, takes: { key: checkNames } },
    grouped: { takes: { key: checkNames }, visits: true },
    mapped: { visits: true },
  } satisfies Record<string, MethodRule>),
]);

/** What the isolate itself gives every recordset, beside the methods above. */
export const OWN_MEMBERS: readonly string[] = ['env', '_ids', '_name'];

/** What a recordset has only in JavaScript. */
export const JAVASCRIPT_RULES: ReadonlyMap<string, MethodRule> = new Map([
  ...alike('every filter find flatMap forEach map some', { visits: true }),
  ...alike('at slice minus intersection', { gives: 'some' }),
  ...alike('length reduce plus times dividedBy equals includes toString toJSON valueOf', {}),
]);
