// An invoice that was sent in, from `parse` to `validate`.
import { randomInt } from 'node:crypto';
import {
  asRecords,
  defineModel,
  type Environment,
  fields,
  InsufficientCreditError,
  isList,
  isUnset,
  type Recordset,
  savepoint,
  str,
  UserError,
  type Value,
  type Values,
} from 'inlay';
import { INTEGRATION_TOKEN, SAMPLE, SAMPLE_ID } from './sample.js';
import { status } from './status.js';
import { chooseFile, isHollow, recipientOf, refusalOf } from './submission.js';
import { readValidation } from './validation.js';

const PRICE = 1;
const HOLD_HOURS = 24 * 30;
const IDS_A_CALL = 100;
const UNKNOWN = 'There is no such document.';

class Hollow extends UserError {}

/** The id is all that `get_results` asks for, so it is a secret: as random as a whole number in JSON can be. */
function newReference(): string {
  return String(randomInt(10_000_000, 90_000_000) * 100_000_000 + randomInt(100_000_000));
}

function serviceOf(env: Environment): Recordset {
  return env.ref('invoice_extract.service');
}

/** Captures or cancels the hold on a document's credit. This server's own documents have none. */
export function settle(document: Recordset, step: 'capture' | 'cancel'): void {
  const { env } = document;
  const token = document.text('transaction_token');
  if (!token) return;
  document.write({ transaction_token: false });
  const holds = env.sudo().model('iap.broker.transaction');
  if (holds.count([['token', '=', token]])) holds.call(`_${step}`, { service: serviceOf(env), token });
}

function holdCredit(env: Environment, { account_token, dbuuid }: Values): Values {
  const service = serviceOf(env);
  const hold = { service, account_token, dbuuid, credit: PRICE, ttl: HOLD_HOURS, description: 'Invoice extraction' };
  const token = env.model('iap.broker.transaction').call('_authorize', hold);
  const account = asRecords(service.call('_account', { account_token }), 'The account');
  return { transaction_token: token, account_id: account.id, paid: true };
}

function accept(documents: Recordset, file: Buffer, args: Values): Values {
  const payment = args.free ? {} : holdCredit(documents.env, args);
  if (isHollow(file)) throw new Hollow('The file is damaged.');
  const recipient = { ...recipientOf(args.user_infos) };
  const created = documents.create({ ...payment, file: file.toString('base64'), recipient });
  documents.env.transaction.wakesJobs = true;
  return { ...status('success'), document_id: Number(created.text('reference')) };
}

/** `free` is for this server's own invoices. */
function parse(documents: Recordset, args: Values): Values {
  const { env } = documents;
  if (args.account_token === INTEGRATION_TOKEN) return { ...status('success'), document_id: SAMPLE_ID };
  if (!args.free && !env.find('invoice_extract.service')?.flag('active')) return status('maintenance');
  const file = chooseFile(args.documents);
  if (!file) return status('error', 'documents must be a list that holds one file, in base64.');
  try {
    return refusalOf(env, file) ?? savepoint(env, () => accept(documents, file, args));
  } catch (error) {
    if (error instanceof InsufficientCreditError) return status('noCredit');
    if (error instanceof Hollow) return status('unsupported', error.message);
    throw error;
  }
}

/** A caller that gives a token gets only the documents of that account. */
function find(documents: Recordset, id: Value | undefined, token: Value | undefined): Recordset {
  const found = documents.search([['reference', '=', str(id)]]);
  const owner = found.related('account_id');
  return isUnset(token) || !owner.length || owner.text('account_token') === token ? found : documents.browse();
}

function resultOf(document: Recordset): Values {
  if (!document.length) return status('error', UNKNOWN);
  if (document.text('state') === 'waiting') return status('notReady');
  if (document.text('state') === 'failed') return status('error', document.text('failure'));
  return { ...status('success'), results: [document.value('results')] };
}

function getResults(documents: Recordset, args: Values): Values {
  const ids = args.documents_ids;
  if (!isList(ids) || ids.length > IDS_A_CALL) {
    return status('error', `documents_ids must be a list of at most ${IDS_A_CALL} ids.`);
  }
  const answer = (id: Value): Values =>
    str(id) === String(SAMPLE_ID)
      ? { ...status('success'), results: [SAMPLE] }
      : resultOf(find(documents, id, args.account_token));
  return Object.fromEntries(ids.map((id) => [str(id), answer(id)]));
}

function validate(documents: Recordset, args: Values): Values {
  const values = readValidation(args.values);
  const id = args.document_id ?? args.documents_id;
  if (typeof values === 'string') return status('badValidation', values);
  if (isUnset(id)) return status('badValidation', 'document_id is missing.');
  if (str(id) === String(SAMPLE_ID)) return status('success');
  const found = find(documents, id, args.account_token);
  if (!found.length) return status('error', UNKNOWN);
  if (found.text('state') !== 'done') return status('error', 'A document is validated once, after it has been read.');
  found.write({ state: 'validated', validated_values: { ...values } });
  documents.env.transaction.wakesJobs = true;
  return status('success');
}

/** What only the customer and the service itself have any need of. */
const PRIVATE = { groups: ['base.group_system'], copy: false };

export const document = defineModel({
  name: 'invoice.extract.document',
  description: 'Invoice to Extract',
  order: 'id desc',
  fields: {
    reference: fields.char({ ...PRIVATE, required: true, default: newReference }),
    account_id: fields.many2one('iap.broker.account', { index: true, onDelete: 'cascade' }),
    paid: fields.boolean({ string: 'From a Customer' }),
    state: fields.selection(
      [
        ['waiting', 'Waiting'],
        ['done', 'Read'],
        ['failed', 'Failed'],
        ['validated', 'Validated'],
        ['learned', 'Learned From'],
      ],
      { string: 'Status', required: true, default: 'waiting', index: true },
    ),
    failure: fields.char(),
    attempts: fields.integer(),
    transaction_token: fields.char(PRIVATE),
    file: fields.binary(PRIVATE),
    recipient: fields.json(PRIVATE),
    // A binary is read only when it is asked for, and the words of a long document are many.
    pages: fields.binary({ ...PRIVATE, help: 'The words that were read, as JSON, until they are learned from.' }),
    results: fields.json(PRIVATE),
    validated_values: fields.json(PRIVATE),
  },
  sqlConstraints: [{ name: 'reference', unique: ['reference'], message: 'Another document has this id.' }],
  unlink: (documents, next) => {
    documents.checkAccess('unlink');
    if (documents.env.find('invoice_extract.service')) for (const one of documents.sudo()) settle(one, 'cancel');
    next(documents);
  },
  methods: {
    _parse: { params: ['**'], only: 'typescript', run: parse },
    _get_results: { params: ['**'], only: 'typescript', run: getResults },
    _validate: { params: ['**'], only: 'typescript', run: validate },
  },
});
