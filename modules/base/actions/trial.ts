// "Try it": runs code as a server action would, tells what it did, and keeps nothing.
import {
  AccessError,
  asIds,
  asText,
  type Environment,
  InlayError,
  LimitError,
  type Recordset,
  type Route,
  repr,
  savepoint,
  truthy,
  UserError,
  type Values,
} from 'inlay';
import { scriptOf } from '#internal';
import { changesBetween, type RecordChange, type Snapshots, snapshots, type Touched } from './trial-changes.js';
import { type LogLine, startNotes } from './trial-notes.js';

type Trial = {
  log: LogLine[];
  changes: RecordChange[];
  /** How many more records were touched than are compared. */
  unlisted: number;
  /** What the code assigned to `action`. */
  result?: string;
  error?: string;
  /** The line that raised the error. */
  line?: number;
};

const COMPARED_RECORDS = 200;
const LISTED_LINES = 1000;

function runCode(action: Recordset, records: Recordset, trial: Trial): void {
  const { transaction } = action.env;
  const failedAt = (line: number | undefined): void => {
    trial.line = line;
  };
  const script = { ...scriptOf(action, 'code', 'exec'), describe: () => ({ label: 'this code' }), failedAt };
  const { action: result } = transaction.scripts.run(script, action.call('_scope', { records }) as Values, ['action']);
  if (truthy(result)) trial.result = repr(result);
  // What is left for the commit, such as tracking, belongs to the effect.
  action.env.finish();
}

/** The old values are read after the code is undone, so that nothing has to foresee what it will touch. */
function runAndUndo(action: Recordset, records: Recordset): Trial {
  const { env } = action;
  const notes = startNotes(env);
  const trial: Trial = { log: [], changes: [], unlisted: 0 };
  // Its message is seen only if the savepoint cannot be undone.
  const undo = new UserError('The code changes models or fields, which a trial cannot show. Nothing was kept.');
  let [touched, after]: [Touched, Snapshots] = [[], []];
  try {
    savepoint(env, () => {
      runCode(action, records, trial);
      const all = [...notes.touched].flatMap(([model, ids]) => [...ids].map((id): Touched[number] => [model, id]));
      touched = all.slice(0, COMPARED_RECORDS);
      trial.unlisted = all.length - touched.length;
      after = snapshots(env, touched);
      throw undo;
    });
  } catch (error) {
    if (!(error instanceof InlayError)) throw error;
    if (error === undo) trial.changes = changesBetween(env, touched, snapshots(env, touched), after);
    else trial.error = error instanceof LimitError ? error.message : error.fullMessage;
  }
  return { ...trial, log: notes.log.slice(0, LISTED_LINES) };
}

function tryCode(given: Environment, params: Values): Trial {
  if (!given.isSystem) throw new AccessError('Only members of the Settings group may try code.');
  const [model, ids] = [asText(params.model, 'The model'), asIds(params.ids, 'The ids')];
  const env = given.withContext({ active_model: model, active_id: ids[0] ?? false, active_ids: ids });
  const records = env.model(model).browse(ids);
  const action = env.model('ir.actions.server').create({
    name: 'Trial',
    model_id: env.model('ir.model').search([['model', '=', model]]).id,
    code: asText(params.code, 'The code'),
    script_language: params.language || 'python',
  });
  return runAndUndo(action, records);
}

export const trialRoute: Route = {
  path: '/web/action/try',
  write: true,
  call: ({ env, discard }, params) => {
    discard();
    return tryCode(env, params);
  },
};
