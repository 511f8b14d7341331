// The formula names a function: a method of `account.report`, or a server action on that model. It gives a dict, of
// which the subformula is a key; or when asked to group, a list of (group, dict) pairs.
import { Decimal } from 'decimal.js';
import {
  AccessError,
  asDomain,
  asList,
  asNumber,
  asValues,
  DateValue,
  type Domain,
  defineModel,
  isValues,
  type Recordset,
  stringifyJson,
  type Value,
  type Values,
} from 'inlay';
import { scriptOf } from '#internal';
import { type Key, keyOf, type Ledger } from '../ledger.js';
import { type Engine, malformed, type Question, sumByKey } from './engine.js';

const PREFIX = '_report_custom_engine_';
const GIVEN = ['expression', 'date_from', 'date_to', 'domain', 'groupby'];

function actionOf(expression: Recordset): Recordset {
  const { env } = expression;
  const name = expression.text('formula').trim();
  const actions = env.sudo().model('ir.actions.server');
  const named = env.find(name);
  const domain = [
    ['model_name', '=', 'account.report'],
    ['state', '=', 'code'],
    named?.model === actions.model ? ['id', '=', named.id] : ['name', '=', name],
  ];
  const action = actions.search(domain, { limit: 1 });
  if (action.length) return action.withEnv(env);
  throw malformed(
    expression,
    'formula',
    'names no function',
    'Give the external id or the name of a server action that runs code on account.report.',
  );
}

function isMethod(expression: Recordset): boolean {
  const name = expression.text('formula').trim();
  return name.startsWith(PREFIX) && expression.env.registry.model('account.report').methods.has(name);
}

/** The script runs with the rights of whoever reads the report. */
function runScript(action: Recordset, report: Recordset, given: Values): Value {
  const { env } = action;
  if (!env.su && !action.sudo().related('groups_id').call('_admit')) {
    throw new AccessError(`The action "${action.sudo().text('name')}" is reserved to certain groups.`);
  }
  const scope = { ...asValues(action.call('_scope', { records: report }), 'The scope'), record: report, ...given };
  return env.transaction.scripts.run(scriptOf(action, 'code', 'exec'), scope, ['result']).result ?? null;
}

const results = new WeakMap<Ledger, Map<Value, Value>>();

/** Expressions that name the same function share one call. A method may keep its own results in `memo`. */
function call({ expression, ledger, range }: Question, groupby: string | false, within: Domain): Value | undefined {
  const known = results.get(ledger) ?? new Map<Value, Value>();
  const line = expression.related('report_line_id');
  const key = stringifyJson([line.id, expression.text('formula'), range.from ?? '', range.to, groupby, within]);
  const dates = { date_from: range.from ? new DateValue(range.from) : false, date_to: new DateValue(range.to) };
  const given = { expression, ...dates, groupby, domain: [...ledger.domain(range), ...within] };
  const report = line.related('report_id');
  if (!known.has(key)) {
    known.set(
      key,
      isMethod(expression)
        ? report.call(expression.text('formula').trim(), { ...given, memo: known })
        : runScript(actionOf(expression), report, given),
    );
  }
  results.set(ledger, known);
  return known.get(key);
}

/** A function that does not group gives its dict whatever it is asked. */
function groupsOf(question: Question, field: string, within: Domain): Map<Key, Value | undefined> {
  const result = call(question, field, within);
  const pairs = isValues(result) ? [] : asList(result, 'A grouped result').map((pair) => asList(pair, 'Each group'));
  return new Map(pairs.map(([key, values]) => [keyOf(key), values]));
}

function keyName(expression: Recordset): string {
  return expression.text('subformula').trim() || expression.text('label');
}

function pick(expression: Recordset, result: Value | undefined): Decimal {
  const key = keyName(expression);
  if (isValues(result) && Object.hasOwn(result, key))
    return new Decimal(asNumber(result[key] || 0, `The value of ${key}`));
  throw malformed(
    expression,
    'formula',
    `gave no dict with the key ${key}`,
    'A script leaves its dict in the variable result.',
  );
}

export const custom: Engine = {
  check: (expression) =>
    expression.env.transaction.whenLoaded(
      () => void (!expression.exists().length || isMethod(expression) || actionOf(expression)),
    ),
  value: (question) => pick(question.expression, call(question, false, [])),
  groups: (question, field, within) =>
    sumByKey([...groupsOf(question, field, within)].map(([key, values]) => [key, pick(question.expression, values)])),
  items: (question, within) => {
    const [field, , key] = asList(within.at(-1), 'A condition');
    const outer = within.slice(0, -1);
    const result = field ? groupsOf(question, String(field), outer).get(keyOf(key)) : call(question, false, []);
    const domain = isValues(result) ? result[`${keyName(question.expression)}_domain`] : undefined;
    return domain === undefined ? undefined : [...asDomain(domain), ...outer];
  },
};

export const customFunctions = defineModel({
  name: 'ir.actions.server',
  methods: {
    _names: (action, args, next) => [
      ...asList(next(action, args), 'The names'),
      ...(action.text('model_name') === 'account.report' ? GIVEN : []),
    ],
  },
});
