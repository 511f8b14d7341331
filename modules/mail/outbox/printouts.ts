// The reports that a message is still to get. Printing holds no transaction, so it comes after the commit.
import {
  asRecords,
  Bytes,
  defineModel,
  type Environment,
  fields,
  HttpError,
  InlayError,
  type Later,
  MissingError,
  type Recordset,
  str,
  type Values,
} from 'inlay';
import type { Job } from '#internal';
import { bookkeeping, recordAt } from '../records.js';

interface ReportFile {
  name: string;
  type: string;
  bytes: Uint8Array;
}

export const printout = defineModel({
  name: 'mail.printout',
  description: 'Report for a Message',
  mixins: ['ir.delivery.mixin'],
  fields: {
    message_id: fields.many2one('mail.message', { required: true, onDelete: 'cascade' }),
    report_id: fields.many2one('ir.actions.report', { required: true, onDelete: 'cascade' }),
    user_id: fields.many2one('res.users', { string: 'Printed As', required: true, onDelete: 'cascade' }),
    su: fields.boolean({ string: 'With All Rights' }),
    lang: fields.char(),
  },
  // A mail must not go without its report, nor wait for ever.
  write: (printouts, values, next) => {
    next(printouts, values);
    for (const failed of values.state === 'exception' ? printouts : []) {
      const reason = `The report "${failed.related('report_id').text('name')}" could not be printed. ${failed.text('failure_reason')}`;
      const mails = failed.related('message_id.mail_ids').filter((mail) => mail.text('state') === 'outgoing');
      mails.write({ state: 'exception', failure_reason: reason });
    }
  },
});

/** They will be printed with the rights and the language that `record` has now. */
export function orderPrintouts(message: Recordset, reports: Recordset, { env }: Recordset): void {
  const shared = { message_id: message.id, user_id: env.uid, su: env.su, lang: env.lang };
  bookkeeping(env)
    .model('mail.printout')
    .create(reports.ids.map((id) => ({ ...shared, report_id: id })));
}

function startPrinting(order: Recordset): Later<ReportFile> {
  const message = order.related('message_id');
  const env = order.env
    .withUser(order.related('user_id').id)
    .sudo(order.flag('su'))
    .withContext({ lang: order.text('lang') });
  const docs = recordAt(env, message.text('model'), message.number('res_id'));
  if (!docs) throw new MissingError('Its record has been deleted.');
  docs.checkAccess('read');
  return order.related('report_id').call('_print', { docs }) as Later<ReportFile>;
}

/** The file of a plain mail goes when the mail does. That of a posted message stays with the record. */
function attach(order: Recordset, { name, type, bytes }: ReportFile): void {
  const message = order.related('message_id');
  const owner: Values =
    message.text('message_type') === 'email_outgoing'
      ? { res_model: message.model.name, res_id: message.id }
      : { res_model: message.get('model'), res_id: message.get('res_id') };
  const file = order.env
    .model('ir.attachment')
    .create({ ...owner, name, mimetype: type.split(';')[0], raw: new Bytes(bytes) });
  message.write({ attachment_ids: [[4, file.id]] });
  order.unlink();
}

/** A fault of the template or a missing right would come again. A browser that did not start may start next time. */
function outcomeOf(error: unknown): Values {
  if (!(error instanceof InlayError)) return { failure: String(error) };
  return { failure: error.fullMessage, final: !(error instanceof HttpError) };
}

export const printForMail: Job = {
  name: 'reports for mail',
  next: (env) => str(env.model('mail.printout').call('_next_attempt')) || undefined,
  run: async (transact) => {
    const id = await transact((env) => asRecords(env.model('mail.printout').call('_take_due'), 'The order').id, {
      write: true,
    });
    const orderIn = (env: Environment): Recordset => env.model('mail.printout').browse(id).exists();
    try {
      const [later] = await transact((env) => orderIn(env).map(startPrinting));
      const file = await later?.value(transact);
      if (file) await transact((env) => orderIn(env).map((order) => attach(order, file)), { write: true });
    } catch (error) {
      const outcome = outcomeOf(error);
      await transact((env) => orderIn(env).map((order) => order.call('_end_attempt', outcome)), { write: true });
    }
  },
};
