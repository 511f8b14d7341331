// What a report's template is given.
import {
  asValues,
  DateTimeValue,
  DateValue,
  type Environment,
  HostFunction,
  type Recordset,
  type Value,
  ValueError,
  type Values,
} from 'inlay';
import { DateTime } from 'luxon';
import { Library, scriptOf } from '#internal';
import { baseUrl } from './print/resources.js';

const LIBRARIES: Values = Object.fromEntries(
  ['time', 'datetime', 'dateutil', 'timezone', 'float_compare', 'json'].map((name) => [name, new Library(name)]),
);

export const SCRIPT_NAMES = [...Object.keys(LIBRARIES), ...'env user docs docids doc_ids data values'.split(' ')];

function inUserZone(env: Environment, moment: Value | undefined): DateTimeValue {
  if (!(moment instanceof DateTimeValue || moment instanceof DateValue))
    throw new ValueError('context_timestamp() takes a datetime.');
  const local = DateTime.fromSQL(moment.toString(), { zone: 'utc' }).setZone(env.timeZone);
  return new DateTimeValue(local.toFormat('yyyy-MM-dd HH:mm:ss', { locale: 'en-US' }), local.offset * 60);
}

/** A trusted module defines the model `report.<name>`. An imported one has a script, which changes `values`. */
function documentValues(report: Recordset, docs: Recordset, data: Values): Values {
  const { env } = docs;
  const custom = `report.${report.text('report_name')}`;
  if (env.registry.models.get(custom)?.methods.has('_get_report_values')) {
    const given = env.model(custom).call('_get_report_values', { docids: docs.ids, data });
    return asValues(given, 'The result of _get_report_values');
  }
  const values = { docs, doc_ids: docs.ids, doc_model: docs.model.name };
  const script = scriptOf(report, 'code', 'exec');
  if (!script.code.trim()) return values;
  const scope = { ...LIBRARIES, env, user: env.user, docs, docids: docs.ids, doc_ids: docs.ids, data, values };
  return asValues(
    env.transaction.scripts.run(script, scope, ['values']).values,
    "The variable values of a report's code",
  );
}

/** `data` comes from the client, so it can replace none of the other values. */
export function reportValues(report: Recordset, docs: Recordset, data: Values, kind: string): Values {
  const { env } = docs;
  const { env: _env, res_company: _company, request: _request, ...harmless } = data;
  return {
    ...harmless,
    data,
    report_type: kind,
    report_title: report.text('name'),
    user: env.user,
    website: env.has('website') ? env.model('website').call('get_current_website') : null,
    web_base_url: baseUrl(env),
    context_timestamp: new HostFunction('context_timestamp', ['timestamp'], (args) => inUserZone(env, args.timestamp)),
    is_html_empty: new HostFunction('is_html_empty', ['html'], ({ html }) => isEmptyHtml(String(html || ''))),
    ...documentValues(report, docs, data),
  };
}

function isEmptyHtml(html: string): boolean {
  return !html.replace(/<\/?(p|div|section|span|br|b|i|font)\b[^<>]*>|&nbsp;/g, '').trim();
}
