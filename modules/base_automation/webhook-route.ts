import {
  bodyText,
  HttpError,
  InlayError,
  isRecords,
  jsonResponse,
  MissingError,
  parseJson,
  type Recordset,
  type Route,
  stringifyJson,
  type Value,
  ValueError,
  type WebRequest,
} from 'inlay';
import { scriptOf } from '#internal';
import { describeRule } from './active-rules.js';
import { setPayload } from './chain.js';
import { logFailure, logRun } from './log.js';
import { conditionScope, matching, runActions } from './run.js';

/** JSON, or else the fields of the form and of the query. */
function payloadOf(request: WebRequest): Value {
  const text = request.files.length ? '' : bodyText(request).trim();
  const isJson = /^[[{]/.test(text) || (text && /json/.test(request.headers['content-type'] ?? ''));
  return isJson ? parseJson(text) : Object.fromEntries([...request.query, ...request.form]);
}

/** A rule with no expression for its record runs on none. */
function findRecords(rule: Recordset, model: Recordset, payload: Value): Recordset {
  const script = scriptOf(rule, 'record_getter', 'eval');
  if (!script.code.trim()) return model;
  const found = rule.env.transaction.scripts.evaluate(script, { ...conditionScope(model), payload });
  if (isRecords(found) && found.model !== model.model)
    throw new ValueError(`The payload names a record of ${found.model}, not of ${model.model}.`);
  const records = isRecords(found) ? model.browse(found.exists().ids) : model;
  if (!records.length) throw new MissingError('The payload names no record that exists.');
  return records;
}

function answer(record: Recordset, request: WebRequest): void {
  const model = record.env.model(record.text('model_name'));
  const rule = describeRule(record);
  const payload = payloadOf(request);
  setPayload(record.env, payload);
  const found = findRecords(record, model, payload);
  const records = matching(rule, rule.after, found);
  if (records.length || !found.length) runActions(rule, records);
  logRun(rule.id, records, record.flag('log_webhook_calls') ? stringifyJson(payload) : undefined);
  record.env.flush();
}

export const webhookRoute: Route = {
  path: '/web/hook/:key',
  methods: ['GET', 'POST'],
  // The key is all that counts: a caller's own Authorization header is meant for nobody here.
  auth: 'none',
  csrf: false,
  handle: (request) => {
    const domain = [
      ['webhook_uuid', '=', request.params.key ?? ''],
      ['trigger', '=', 'on_webhook'],
    ];
    const visitor = request.env.withUser(request.env.ref('base.public_user').id);
    const rule = visitor.sudo().model('base.automation').search(domain, { limit: 1 });
    if (!rule.length) throw new HttpError(404, 'There is no such webhook.');
    try {
      answer(rule, request);
    } catch (error) {
      if (error instanceof InlayError) logFailure(rule.id, rule.browse(), error);
      throw error;
    }
    return jsonResponse({ status: 'ok' });
  },
  // The caller is a stranger. The cause is in the rule's log.
  fail: (error) => jsonResponse({ status: 'error' }, error instanceof HttpError ? error.status : 500),
};
