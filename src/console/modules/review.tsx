// The dialog in which a plan is read, and agreed to.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Diagnostic } from '../../loader/diagnostics.js';
import { useBusy } from '../ui/busy.js';
import { Dialog, openDialog } from '../ui/dialog.js';
import { Diagnostics, Refusal } from './diagnostics.js';
import { carryOut, type Operation, type Proposal, propose, type Reply, withFields } from './operations.js';
import { PlanView } from './plan.js';

const VERBS: Record<Operation['name'], string> = { upload: 'Apply', rollback: 'Roll back', uninstall: 'Uninstall' };
const UPLOAD_OPTIONS = {
  prune: 'Remove what this version no longer has',
  force: 'Also reload the records marked noupdate',
};

interface Props {
  title: string;
  first: Proposal;
  close(reply?: Reply): void;
}

/** Those that only count values are repeated by the plan, and the hints are about the command line. */
function explaining(losses: Diagnostic[]): Diagnostic[] {
  return losses.filter(({ path }) => !path.endsWith('.py')).map((loss) => ({ ...loss, hint: undefined }));
}

function Options({ operation, onChange }: { operation: Operation; onChange(next: Operation): unknown }): VNode {
  return (
    <div class="cluster">
      {Object.entries(UPLOAD_OPTIONS).map(([name, label]) => (
        <label key={name} class="check">
          <input
            type="checkbox"
            checked={operation.fields[name] === 'true'}
            onChange={({ currentTarget }) => onChange(withFields(operation, { [name]: String(currentTarget.checked) }))}
          />
          {label}
        </label>
      ))}
    </div>
  );
}

function Review({ title, first, close }: Props): VNode {
  const [proposal, setProposal] = useState(first);
  const [agreed, setAgreed] = useState(false);
  const [stale, setStale] = useState(false);
  const [busy, during] = useBusy();
  const { operation, reply, losses } = proposal;
  const planAgain = async (next: Operation): Promise<void> => {
    setProposal({ ...proposal, operation: next });
    setAgreed(false);
    setProposal(await propose(next));
  };
  const apply = async (): Promise<void> => {
    const outcome = await carryOut(proposal);
    if (outcome.stale) await planAgain(operation);
    else if (outcome.ok) close(outcome);
    else setProposal({ operation, reply: outcome });
    setStale(Boolean(outcome.stale));
  };
  const footer = (
    <>
      <button
        type="button"
        class={losses || operation.name === 'uninstall' ? 'btn btn-danger' : 'btn btn-primary'}
        disabled={busy || !reply.ok || (losses && !agreed)}
        onClick={() => during(apply)}
      >
        {VERBS[operation.name]}
      </button>
      <button type="button" class="btn" disabled={busy} onClick={() => close()}>
        Cancel
      </button>
      {reply.ok && losses && (
        <label class="check text-danger">
          <input type="checkbox" checked={agreed} disabled={busy} onChange={() => setAgreed(!agreed)} />
          Destroy these stored values. A backup is taken first.
        </label>
      )}
      {busy && <span class="spinner" role="status" aria-label="Working" />}
    </>
  );
  return (
    <Dialog title={title} size="medium" footer={footer} onClose={() => busy || close()}>
      <fieldset class="stack plan" disabled={busy}>
        {stale && (
          <p class="alert alert-warning" role="alert">
            The installation changed after the plan was made, so nothing was done. This is the new plan.
          </p>
        )}
        {operation.name === 'upload' && (
          <Options operation={operation} onChange={(next) => during(() => planAgain(next))} />
        )}
        {!reply.ok && <Refusal reply={reply} />}
        {reply.ok && losses && <Diagnostics diagnostics={explaining(losses)} />}
        <PlanView plan={reply} />
        <Diagnostics diagnostics={reply.diagnostics} />
      </fieldset>
    </Dialog>
  );
}

/** Gives the server's answer if the plan was carried out. */
export function review(title: string, proposal: Proposal): Promise<Reply | undefined> {
  return openDialog<Reply>((close) => <Review title={title} first={proposal} close={close} />);
}
