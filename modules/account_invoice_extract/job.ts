// Takes each bill through the service's three routes. Asking and recording are transactions of their own.
import {
  asValues,
  type Environment,
  InlayError,
  type Recordset,
  savepoint,
  str,
  type Transact,
  timestamp,
  type Values,
} from 'inlay';
import type { Job } from '#internal';
import { fill } from './fill.js';
import { readingOf } from './reading.js';
import { accountFor, ask, isAvailable, isRemote } from './service.js';

const STATUS = { success: 0, notReady: 1, noCredit: 3, maintenance: 9 };
/** With pauses that grow to ten minutes, this is some eight hours. */
const MOST_ATTEMPTS = 75;

interface Step {
  ask(bill: Recordset): Values;
  /** The bill's values after a success. */
  succeed(bill: Recordset, answer: Values): Values;
}

function documentOf(bill: Recordset): number {
  return Number(bill.text('extract_document_uuid'));
}

function submit(bill: Recordset): Values {
  const company = bill.related('company_id');
  const infos = {
    user_company_name: company.get('name'),
    user_company_vat: company.get('vat'),
    user_company_country_code: company.related('country_id').get('code'),
    user_email: company.get('email'),
  };
  return ask(bill, 'parse', { documents: [bill.related('extract_attachment_id').text('datas')], user_infos: infos });
}

function validate(bill: Recordset): Values {
  const vendor = bill.related('commercial_partner_id');
  const contents = {
    supplier: vendor.get('name'),
    VAT_Number: vendor.get('vat'),
    iban: bill.related('partner_bank_id').get('sanitized_acc_number'),
    invoice_id: bill.get('ref'),
    currency: bill.related('currency_id').get('name'),
    date: bill.get('invoice_date'),
    // A bill has these three even if nobody entered them, and a mere default would teach the wrong thing.
    due_date: bill.text('invoice_date_due') !== bill.text('invoice_date') && bill.get('invoice_date_due'),
    subtotal: bill.flag('amount_tax') && bill.get('amount_untaxed'),
    global_taxes_amount: bill.get('amount_tax') || false,
    total: bill.get('amount_total'),
  };
  const values = Object.fromEntries(Object.entries(contents).map(([name, content]) => [name, { content }]));
  return ask(bill, 'validate', { document_id: documentOf(bill), values });
}

function failed(message: string): Values {
  return { extract_state: 'error_status', extract_error_message: message };
}

function takeResults(bill: Recordset, answer: Values): Values {
  const reading = readingOf(answer.results);
  if (!reading) return failed('The results are not in the form that was expected.');
  if (bill.text('state') !== 'draft') return { extract_state: 'done' };
  try {
    const notes = savepoint(bill.env, () => fill(bill, reading));
    return { extract_state: 'waiting_validation', extract_error_message: notes.join('\n') || false };
  } catch (error) {
    if (error instanceof InlayError) return failed(error.fullMessage);
    throw error;
  }
}

const STEPS: Record<string, Step> = {
  waiting_upload: {
    ask: submit,
    succeed: (_, answer) => ({
      extract_state: 'waiting_extraction',
      extract_document_uuid: str(answer.document_id),
      ...later(0),
    }),
  },
  waiting_extraction: {
    ask: (bill) =>
      asValues(ask(bill, 'get_results', { documents_ids: [documentOf(bill)] })[documentOf(bill)], 'The result'),
    succeed: takeResults,
  },
  to_validate: { ask: validate, succeed: () => ({ extract_state: 'done' }) },
};

function later(attempts: number): Values {
  const seconds = Math.min(600, Math.ceil(1.3 ** attempts));
  return { extract_attempts: attempts, extract_next_date: timestamp(new Date(Date.now() + seconds * 1000)) };
}

/** A server that cannot be reached is tried again, like one that is under maintenance. */
function answerOf(bill: Recordset, step: Step): Values {
  if (!isAvailable(bill.env)) return { status_msg: 'The extraction service is no longer set up.' };
  try {
    return step.ask(bill);
  } catch (error) {
    if (error instanceof InlayError) return { status_code: STATUS.maintenance, status_msg: error.message };
    throw error;
  }
}

function outcomeOf(bill: Recordset, step: Step, answer: Values): Values {
  const [code, attempts] = [answer.status_code, bill.number('extract_attempts') + 1];
  const message = str(answer.status_detail ?? answer.status_msg ?? 'The service gave no status.');
  if (code === STATUS.success) return { extract_error_message: false, ...step.succeed(bill, answer) };
  if ((code === STATUS.notReady || code === STATUS.maintenance) && attempts < MOST_ATTEMPTS) {
    return { ...later(attempts), extract_error_message: code === STATUS.maintenance && message };
  }
  if (step === STEPS.to_validate) return { extract_state: 'done' };
  return code === STATUS.noCredit ? { extract_state: 'not_enough_credit' } : failed(message);
}

function nextBill(env: Environment): Recordset {
  const waiting = [
    ['extract_next_date', '!=', false],
    ['extract_state', 'in', Object.keys(STEPS)],
  ];
  return env.model('account.move').search(waiting, { order: 'extract_next_date, id', limit: 1 });
}

async function workOnNext(transact: Transact): Promise<void> {
  const { id, state } = await transact((env) => {
    const bill = nextBill(env);
    // Whatever goes wrong from here on, the other bills get their turn, and another server leaves this one alone.
    bill.write({ extract_next_date: timestamp(new Date(Date.now() + 120_000)) });
    if (bill.length && isRemote(env)) accountFor(bill);
    return { id: bill.id, state: bill.text('extract_state') };
  });
  const step = STEPS[state];
  const withBill = <Result>(work: (bill: Recordset) => Result): Promise<Result | undefined> =>
    transact((env) => {
      const bill = env.model('account.move').browse(id).exists();
      const inCompany = bill.withContext({ allowed_company_ids: bill.related('company_id').ids });
      return bill.text('extract_state') === state ? work(inCompany) : undefined;
    });
  const answer = step && (await withBill((bill) => answerOf(bill, step)));
  if (step && answer)
    await withBill((bill) => bill.write({ extract_next_date: false, ...outcomeOf(bill, step, answer) }));
}

export const extractBills: Job = {
  name: 'vendor bills to extract',
  next: (env) => nextBill(env).text('extract_next_date') || undefined,
  run: workOnNext,
};
