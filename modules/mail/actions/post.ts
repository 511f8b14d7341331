import { asRecords, defineModel, fields, type Recordset, ValidationError, type Values } from 'inlay';
import { queueMail } from '../templates/sources.js';
import { checkModelHas, kindConstraint } from './checks.js';

const METHODS = [
  ['email', 'Email'],
  ['comment', 'Message to the followers'],
  ['note', 'Internal note'],
] as const;

/** By default a message, or an email where the model has no messages. */
function methodOf(action: Recordset): string {
  const model = action.env.registry.model(action.text('model_name'));
  return action.text('mail_post_method') || (model.ancestors.has('mail.thread') ? 'comment' : 'email');
}

function runPost(action: Recordset, args: Values): void {
  const own = action.sudo();
  const template = own.related('template_id').withEnv(action.env);
  const method = methodOf(own);
  const context = {
    mail_create_nosubscribe: true,
    mail_post_autofollow: method === 'comment' && own.flag('mail_post_autofollow'),
  };
  const records = asRecords(args.records, 'records').withContext(context);
  if (method === 'email') for (const record of records) queueMail(template, record);
  else {
    const subtype = method === 'note' ? 'mail.mt_note' : 'mail.mt_comment';
    records.call('message_post_with_source', {
      source_ref: template,
      message_type: 'auto_comment',
      subtype_xmlid: subtype,
    });
  }
}

function checkPost(action: Recordset): void {
  const model = action.text('model_name');
  if (action.related('template_id').text('model') !== model)
    throw new ValidationError(`The action "${action.text('name')}" needs a mail template for ${model}.`, {
      field: 'template_id',
    });
  if (methodOf(action) !== 'email') checkModelHas(action, 'mail.thread');
}

export const postKind = defineModel({
  name: 'ir.actions.server',
  fields: {
    state: fields.selectionAdd([['mail_post', 'Send Email']]),
    template_id: fields.many2one('mail.template', { string: 'Mail Template', domain: "[('model_id', '=', model_id)]" }),
    mail_post_method: fields.selection(METHODS, { string: 'Send As' }),
    mail_post_autofollow: fields.boolean({ string: 'Recipients Follow', default: true }),
  },
  constraints: [kindConstraint(['mail_post'], ['template_id', 'mail_post_method'], checkPost)],
  methods: { _run_mail_post: { params: ['records'], only: 'typescript', run: runPost } },
});
