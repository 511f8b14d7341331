// The background work. All that it needs is in the database, so it goes on after a restart.
import { type Environment, type Recordset, type Transact, timestamp, type Values } from 'inlay';
import type { Job, Logger } from '#internal';
import { settle } from './document.js';
import { type Outcome, runEngine, type Task } from './engine.js';
import type { Validated } from './features/extract.js';
import type { Recipient } from './layout/sheet.js';
import { lessonsFor, remember } from './lesson.js';

const DEFAULT_SECONDS = 180;
const DEFAULT_DAYS = 90;
/** A document during which the server has stopped this often may be the cause. */
const ATTEMPTS = 5;

function documents(env: Environment): Recordset {
  return env.model('invoice.extract.document');
}

/** Lessons come first, so that they serve the documents that are waiting. */
function nextDocument(env: Environment): Recordset {
  const first = (state: string): Recordset => documents(env).search([['state', '=', state]], { order: 'id', limit: 1 });
  const validated = first('validated');
  return validated.length ? validated : first('waiting');
}

function taskFor(document: Recordset): Task {
  const recipient = (document.get('recipient') || {}) as Recipient;
  const bytes = (field: string): Buffer => Buffer.from(document.text(field), 'base64');
  if (document.text('state') === 'waiting')
    return { kind: 'read', recipient, file: bytes('file'), lessons: lessonsFor(document) };
  const values = (document.get('validated_values') || {}) as Validated;
  return { kind: 'learn', recipient, values, pages: JSON.parse(bytes('pages').toString() || '[]') };
}

/** The results and their charge are one transaction, so a customer pays exactly for what can be fetched. */
function record(document: Recordset, outcome: Outcome): void {
  if (document.text('state') === 'validated') {
    if (outcome.kind === 'learned' && outcome.lesson) remember(document, outcome.lesson);
    document.write({ state: 'learned', pages: false });
  } else if (outcome.kind === 'read') {
    const pages = Buffer.from(JSON.stringify(outcome.pages)).toString('base64');
    document.write({ state: 'done', file: false, attempts: 0, pages, results: outcome.results as Values });
    settle(document, 'capture');
  } else if (outcome.kind === 'failed') {
    document.write({ state: 'failed', file: false, failure: outcome.message });
    settle(document, 'cancel');
  }
}

async function workOnNext(transact: Transact, logger: Logger): Promise<void> {
  const work = await transact((env) => {
    const document = nextDocument(env);
    if (!document.length) return undefined;
    const attempts = document.number('attempts') + 1;
    document.write({ attempts });
    const seconds = Number(env.setting('EXTRACT_SECONDS')) || DEFAULT_SECONDS;
    return { id: document.id, state: document.text('state'), attempts, seconds, task: taskFor(document) };
  });
  if (!work) return;
  const givenUp: Outcome = { kind: 'failed', message: 'The server stopped each time that it read the document.' };
  const outcome = work.attempts > ATTEMPTS ? givenUp : await runEngine(work.task, work.seconds);
  if (outcome.kind === 'interrupted') return;
  if (outcome.kind === 'failed' && outcome.stack)
    logger.log('error', 'An invoice could not be read.', { stack: outcome.stack });
  await transact((env) => {
    // It may have been deleted meanwhile, or finished by another server on the same database.
    const document = documents(env).browse(work.id).exists();
    if (document.text('state') === work.state) record(document, outcome);
  });
}

export const readDocuments: Job = {
  name: 'invoice extraction',
  next: (env) => nextDocument(env).text('create_date') || undefined,
  run: workOnNext,
};

function keptMilliseconds(env: Environment): number {
  return (Number(env.setting('EXTRACT_KEEP_DAYS')) || DEFAULT_DAYS) * 86_400_000;
}

export const forgetDocuments: Job = {
  name: 'old invoices',
  next: (env) => {
    const oldest = documents(env).search([], { order: 'id', limit: 1 }).text('create_date');
    return oldest ? timestamp(new Date(Date.parse(`${oldest}Z`) + keptMilliseconds(env) + 1000)) : undefined;
  },
  run: (transact) =>
    transact((env) => {
      const before = timestamp(new Date(Date.now() - keptMilliseconds(env)));
      documents(env)
        .search([['create_date', '<=', before]], { limit: 1000 })
        .unlink();
    }),
};
