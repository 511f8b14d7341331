// The names that the expressions of a template are given.
import { type Environment, HostFunction, type Recordset, str, type Value, type Values } from 'inlay';
import { Library, showValue } from '#internal';
import { plainText } from '../html.js';

/** Text, so that it fits a subject as well as a body. */
function format(env: Environment, value: Value | undefined, options: Values): string {
  const html = showValue({ env, value: value ?? null, options })?.value ?? '';
  return html.split('\u00a0').map(plainText).join('\u00a0');
}

/** A named format, such as `medium`, leaves the choice to the language. */
function patternOf(given: Value | undefined): Value {
  return Boolean(given) && !/^(short|medium|long|full)$/.test(str(given)) && str(given);
}

function formatters(env: Environment): HostFunction[] {
  const local = ({ tz, lang_code: lang }: Values): Environment =>
    env.withContext({ ...(tz && { tz }), ...(lang && { lang }) });
  const timed =
    (widget: string) =>
    (args: Values): string =>
      format(local(args), args.value, { widget, format: patternOf(args.format) });
  return [
    new HostFunction('format_date', ['value|date', 'format|date_format?', 'lang_code?'], timed('date')),
    new HostFunction('format_datetime', ['value|dt', 'tz?', 'format|dt_format?', 'lang_code?'], timed('datetime')),
    new HostFunction('format_amount', ['amount', 'currency', 'lang_code?'], (args) =>
      format(local(args), args.amount, { widget: 'monetary', display_currency: args.currency }),
    ),
    new HostFunction('format_duration', ['value'], ({ value }) => format(env, value, { widget: 'float_time' })),
    new HostFunction(
      'is_html_empty',
      ['html'],
      ({ html }) => !html || (!plainText(str(html)) && !/<img\b/.test(str(html))),
    ),
  ];
}

export function templateScope(record: Recordset): Values {
  const { env } = record;
  return {
    ...Object.fromEntries(formatters(env).map((formatter) => [formatter.value, formatter])),
    datetime: new Library('datetime'),
    time: new Library('time'),
    relativedelta: new Library('dateutil.relativedelta.relativedelta'),
    object: record,
    user: env.user,
    ctx: env.context,
    env,
  };
}
