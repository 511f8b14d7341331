// "Try it": runs the code that the form holds on chosen records, and shows what it would do.
import './code.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { pickRecords } from '../actions/dialogs.js';
import { call } from '../core/orm.js';
import { rpc, ServerError } from '../core/rpc.js';
import { session } from '../core/session.js';
import type { Named } from '../core/types.js';
import { useBusy } from '../ui/busy.js';
import { Icon } from '../ui/icon.js';
import { ValueChange } from '../ui/value-change.js';
import type { ElementProps } from '../views/form/types.js';

interface RecordChange {
  action: 'create' | 'write' | 'unlink';
  description: string;
  name: string;
  fields: { label: string; before: string; after: string }[];
}

/** The answer of `/web/action/try`. */
interface Trial {
  log: { level: string; message: string }[];
  changes: RecordChange[];
  unlisted: number;
  result?: string;
  error?: string;
  line?: number;
}

const ACTIONS: Record<RecordChange['action'], [label: string, tone: string]> = {
  create: ['Created', 'success'],
  write: ['Changed', 'info'],
  unlink: ['Deleted', 'danger'],
};
const NAMED_RECORDS = 3;

function Change({ action, description, name, fields }: RecordChange): VNode {
  const [label, tone] = ACTIONS[action];
  return (
    <li>
      <span class={`badge tone-${tone}`}>{label}</span> <span class="text-muted">{description}</span>{' '}
      <strong>{name}</strong>
      {fields.map((field, index) => (
        <p key={index} class="message-text">
          <span class="text-muted">{field.label}:</span>{' '}
          {action === 'create' ? field.after : <ValueChange {...field} />}
        </p>
      ))}
    </li>
  );
}

function Outcome({ log, changes, unlisted, result, error, line }: Trial): VNode {
  const place = line && !error?.includes(`line ${line}`) ? `Line ${line}: ` : '';
  return (
    <div class="trial-outcome stack" role="status">
      {error ? (
        <p class="alert alert-danger message-text">{place + error}</p>
      ) : (
        <p class="alert alert-success">
          {changes.length || unlisted ? 'It ran, and these changes were undone.' : 'It ran, and changed no record.'}
        </p>
      )}
      {changes.length > 0 && (
        <ul class="trial-changes">
          {changes.map((change, index) => (
            <Change key={index} {...change} />
          ))}
          {unlisted > 0 && <li class="text-muted">It touched {unlisted} more records.</li>}
        </ul>
      )}
      {log.length > 0 && <h3>Log</h3>}
      {log.length > 0 && (
        <pre class="trial-log">{log.map(({ level, message }) => `${level}: ${message}`).join('\n')}</pre>
      )}
      {result && <h3>Result</h3>}
      {result && <pre class="trial-result">{result}</pre>}
    </div>
  );
}

function summary(records: Named[]): string {
  const names = records.slice(0, NAMED_RECORDS).map((record) => record.display_name);
  const more = records.length - names.length;
  return records.length ? `on ${names.join(', ')}${more ? ` and ${more} more` : ''}` : 'on no record';
}

/** A refusal, such as that of code which does not compile, is an outcome too. */
function failed(error: unknown): Trial {
  if (!(error instanceof ServerError) || error.name === 'SessionExpiredException') throw error;
  return { log: [], changes: [], unlisted: 0, error: error.message };
}

function TrialPanel({ form: { record }, model }: ElementProps & { model: string }): VNode {
  const [records, setRecords] = useState<Named[]>([]);
  const [trial, setTrial] = useState<Trial>();
  const [busy, during] = useBusy();
  const choose = async (): Promise<void> => {
    const ids = await pickRecords({ model, title: 'Records to try it on', domain: [], context: {}, multiple: true });
    if (ids.length) setRecords(await call<Named[]>(model, 'read', [ids, ['display_name']]));
  };
  const run = async (): Promise<void> => {
    const { code, script_language: language } = record.values;
    setTrial(undefined);
    const params = { model, code: code || '', language, ids: records.map(({ id }) => id) };
    setTrial(await rpc<Trial>('/web/action/try', params).catch(failed));
  };
  return (
    <section class="trial stack" aria-label="Try the code">
      <div class="cluster">
        <button type="button" class="btn" disabled={busy || !model} onClick={() => during(run)}>
          <Icon name="Play" /> Try it
        </button>
        <span class="text-muted">
          {model ? `Runs ${summary(records)}, and keeps nothing.` : 'Choose a model first.'}
        </span>
        {model && record.model !== 'ir.cron' && (
          <button type="button" class="btn btn-link" onClick={choose}>
            Choose records
          </button>
        )}
      </div>
      {trial && <Outcome {...trial} />}
    </section>
  );
}

/** Its form must have the fields `code` and `model_name`. */
export function TryCode(props: ElementProps): VNode | null {
  const model = String(props.form.record.values.model_name || '');
  return session.is_system ? <TrialPanel key={model} {...props} model={model} /> : null;
}
