import { asRecords, defineModel, fields, type Recordset, stringifyJson, ValidationError, type Values } from 'inlay';
import { parseAddress, refusalOf } from '../../outgoing/hosts.js';

function runWebhook(action: Recordset, args: Values): void {
  const own = action.sudo();
  const names = own.related('webhook_field_ids').map((field) => field.text('name'));
  const calls = asRecords(args.records, 'records').map((record) => {
    const [values] = record.read(['id', ...names], false);
    const about = { _model: record.model.name, _id: record.id, _action: `${own.text('name')}(#${own.id})` };
    return { action_id: own.id, url: own.text('webhook_url').trim(), payload: stringifyJson({ ...about, ...values }) };
  });
  own.env.replaceContext({}).model('ir.webhook.call').create(calls);
}

function checkWebhook(action: Recordset): void {
  const { env } = action;
  const address = parseAddress(action.text('webhook_url'));
  if (!address) throw new ValidationError('A webhook needs an http or https address.', { field: 'webhook_url' });
  const stray = action
    .related('webhook_field_ids')
    .filter((field) => field.text('model') !== action.text('model_name'));
  if (stray.length) {
    const message = `The field ${stray.at(0).text('name')} is not one of ${action.text('model_name')}.`;
    throw new ValidationError(message, { field: 'webhook_field_ids' });
  }
  const refusal = refusalOf(address, env.setting('WEBHOOK_HOSTS'));
  if (refusal) env.transaction.loading?.warn(refusal, { field: 'webhook_url' });
}

function checkWebhooks(actions: Recordset): void {
  for (const action of actions) if (action.text('state') === 'webhook') checkWebhook(action);
}

export const webhookKind = defineModel({
  name: 'ir.actions.server',
  fields: {
    state: fields.selectionAdd([['webhook', 'Call a Webhook']]),
    webhook_url: fields.char({ string: 'Webhook URL' }),
    webhook_field_ids: fields.many2many('ir.model.fields', {
      string: 'Fields to Send',
      relationTable: 'ir_act_server_webhook_field_rel',
      column1: 'server_id',
      column2: 'field_id',
    }),
  },
  constraints: [{ fields: ['state', 'model_id', 'webhook_url', 'webhook_field_ids'], check: checkWebhooks }],
  methods: { _run_webhook: { params: ['records'], only: 'typescript', run: runWebhook } },
});
