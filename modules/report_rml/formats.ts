// The functions by which a report's expressions format values.
import {
  asInteger,
  asNumber,
  asRecords,
  type Environment,
  HostFunction,
  isRecords,
  isUnset,
  optional,
  str,
  truthy,
  type Values,
} from 'inlay';
import { formatDate, formatNumber } from '#internal';

const FORMAT_LANG = ['value', 'digits?', 'date?', 'date_time?', 'grouping?', 'monetary?', 'dp?', 'currency_obj?'];

function decimalsOf(env: Environment, { digits = null, dp, currency_obj: currency }: Values): number {
  if (digits !== null) return asInteger(digits, 'digits');
  const precisions = env.sudo().model('decimal.precision');
  const named = dp ? precisions.search([['name', '=', str(dp)]], { limit: 1 }) : precisions;
  if (named.length) return named.number('digits');
  return isRecords(currency) && currency.length ? currency.sudo().number('decimal_places') : 2;
}

function formatLang(env: Environment, args: Values): string {
  const { value, grouping = true } = args;
  if (isUnset(value) || value === '') return '';
  if (truthy(args.date) || truthy(args.date_time)) return formatDate(env, value, truthy(args.date_time));
  const amount = formatNumber(env, asNumber(value, 'The value of formatLang'), decimalsOf(env, args), truthy(grouping));
  const currency = optional(args.currency_obj, asRecords, 'currency_obj')?.sudo();
  if (!currency?.length) return amount;
  const parts = [currency.text('symbol'), amount];
  return (currency.text('position') === 'after' ? parts.toReversed() : parts).join('\u00a0');
}

function shortened({ name, maxlen, ellipsis = '...' }: Values): string {
  const text = str(name || '');
  const most = optional(maxlen, asInteger, 'maxlen') ?? 50;
  return text.length <= most ? text : text.slice(0, Math.max(0, most - str(ellipsis).length)) + str(ellipsis);
}

/** `current` gives the environment in the language that `setLang` chose last. */
export function formatters(current: () => Environment): HostFunction[] {
  return [
    new HostFunction('formatLang', FORMAT_LANG, (args) => formatLang(current(), args)),
    new HostFunction('format', ['text', 'oldtag?'], ({ text }) => str(text || '').trim()),
    new HostFunction('strip_name', ['name', 'maxlen?', 'ellipsis?'], shortened),
    new HostFunction('display_address', ['partner', 'without_company?'], ({ partner, without_company: without }) => {
      const record = asRecords(partner, 'The partner');
      return record.length ? record.call('_display_address', { without_company: without }) : '';
    }),
  ];
}
