// What waits to leave the server: it goes after the commit, and is tried again if that fails.
import { asList, type Domain, defineModel, fields, type Recordset, str, timestamp, truthy, type Values } from 'inlay';

/** The pause after each attempt. There is one attempt more than there are pauses. */
const PAUSE_MINUTES = [1, 5, 30, 120, 720];

/** An attempt that has not ended by then died with its process. */
const LEASE_MINUTES = 5;

const STATES = [
  ['outgoing', 'Waiting'],
  ['sent', 'Sent'],
  ['exception', 'Failed'],
  ['cancel', 'Cancelled'],
] as const;

const inMinutes = (minutes: number): string => timestamp(new Date(Date.now() + minutes * 60_000));

/** Counts the attempt before it is made, so that one which kills its process counts too. */
function beginAttempt(item: Recordset): boolean {
  const attempts = item.number('attempts');
  if (attempts > PAUSE_MINUTES.length) {
    item.write({ state: 'exception' });
    return false;
  }
  item.write({
    attempts: attempts + 1,
    next_attempt: inMinutes(LEASE_MINUTES),
    failure_reason: 'An attempt began and has not ended.',
  });
  return true;
}

function endAttempt(item: Recordset, { failure, final }: Values): void {
  if (!truthy(failure)) {
    item.write({ state: 'sent', next_attempt: false, failure_reason: false });
    return;
  }
  const pause = truthy(final) ? undefined : PAUSE_MINUTES[item.number('attempts') - 1];
  const outcome = pause ? { next_attempt: inMinutes(pause) } : { state: 'exception', next_attempt: false };
  item.write({ ...outcome, failure_reason: str(failure).slice(0, 2000) });
  item.env.transaction.logger.log('warn', `${item.model.description} ${item.id} was not sent: ${failure}`);
}

function firstWaiting(model: Recordset, domain: Domain): Recordset {
  return model.search([['state', '=', 'outgoing'], ...domain], { order: 'next_attempt, id', limit: 1 });
}

const unsent = (items: Recordset): Recordset => items.filter((item) => item.text('state') !== 'sent');

export const deliveryMixin = defineModel({
  name: 'ir.delivery.mixin',
  description: 'Delivery Mixin',
  abstract: true,
  fields: {
    state: fields.selection(STATES, {
      string: 'Status',
      default: 'outgoing',
      required: true,
      index: true,
      copy: false,
    }),
    attempts: fields.integer({ readonly: true, copy: false }),
    next_attempt: fields.datetime({ default: ({ env }) => env.transaction.now, readonly: true, copy: false }),
    failure_reason: fields.text({ readonly: true, copy: false }),
  },
  create: (model, list, next) => {
    model.env.transaction.wakesJobs = true;
    return next(model, list);
  },
  write: (items, values, next) => {
    if (values.state !== 'outgoing') return next(items, values);
    items.env.transaction.wakesJobs = true;
    next(items, { attempts: 0, next_attempt: items.env.transaction.now, ...values });
  },
  methods: {
    action_retry: (items) => unsent(items).write({ state: 'outgoing' }),
    cancel: (items) => unsent(items).write({ state: 'cancel', next_attempt: false }),
    /** When the first is due, of those that wait and match the domain. */
    _next_attempt: {
      params: ['domain?'],
      only: 'typescript',
      run: (model, args) =>
        firstWaiting(model, [['next_attempt', '!=', false], ...asList(args.domain, 'domain')]).text('next_attempt'),
    },
    /** The one that has been due longest, of those that match the domain, with its attempt begun. */
    _take_due: {
      params: ['domain?'],
      only: 'typescript',
      run: (model, args) =>
        firstWaiting(model, [['next_attempt', '<=', timestamp()], ...asList(args.domain, 'domain')]).filter(
          beginAttempt,
        ),
    },
    /** With no `failure` it was sent. A `final` failure is not tried again. */
    _end_attempt: { params: ['failure?', 'final?'], only: 'typescript', run: endAttempt },
  },
});
