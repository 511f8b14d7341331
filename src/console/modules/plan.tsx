// What an upload, a rollback or an uninstall would do.
import { structuredPatch } from 'diff';
import type { VNode } from 'preact';
import type { Change, FieldChange, ModulePlan, Plan, Stake } from '../../loader/plans/plan.js';
import { formatNumber } from '../core/numbers.js';
import { ValueChange } from '../ui/value-change.js';

const SECTIONS: [action: Change['action'], title: string, note?: string][] = [
  ['remove', 'Removed'],
  ['change', 'Changed'],
  ['add', 'Added'],
  ['keep', 'Kept', 'no longer in the module'],
  ['skip', 'Skipped', 'marked noupdate'],
  ['call', 'Functions', 'what they change is not listed'],
];
const FATES: Record<Stake['fate'], [words: string, tone: string]> = {
  lost: ['lost', 'danger'],
  converted: ['converted', 'warning'],
  recomputed: ['computed again', 'warning'],
  kept: ['kept', 'success'],
};
const LISTED = 300;
const LISTED_OPENLY = 25;
const LINE_CLASSES: Record<string, string> = { '+': 'diff-added', '-': 'diff-removed' };

function Diff({ before, after }: FieldChange): VNode {
  const [old, next] = [`${before.trim()}\n`, `${after.trim()}\n`];
  const patch = structuredPatch('', '', old, next, '', '', { context: 2, timeout: 500 });
  if (!patch) return <p class="text-muted">The two versions differ too much to be compared.</p>;
  const lines = patch.hunks.flatMap((hunk, index) => (index ? [' ⋯', ...hunk.lines] : hunk.lines));
  return (
    <pre class="diff">
      {lines.map((line, index) => (
        <span key={index} class={LINE_CLASSES[line.charAt(0)]}>
          {line}
        </span>
      ))}
    </pre>
  );
}

function ChangedField(change: FieldChange): VNode {
  const { name, before, after, edited } = change;
  const isShort = !`${before}${after}`.includes('\n') && before.length + after.length < 100;
  return (
    <div class="plan-field">
      <code>{name}</code> {isShort && <ValueChange before={before} after={after} />}{' '}
      {edited && <span class="badge tone-warning">overwrites a local edit</span>}
      {!isShort && <Diff {...change} />}
    </div>
  );
}

function Section({ title, note, changes }: { title: string; note?: string; changes: Change[] }): VNode {
  const isRoutine = changes[0]?.action === 'add' || changes[0]?.action === 'skip';
  const listed = isRoutine ? changes.slice(0, LISTED) : changes;
  return (
    <details class="plan-section" data-action={changes[0]?.action} open={!isRoutine || changes.length <= LISTED_OPENLY}>
      <summary>
        <strong>{title}</strong> <span class="text-muted">{[changes.length, note].filter(Boolean).join(' · ')}</span>
      </summary>
      <ul>
        {listed.map(({ label, xmlid, fields = [] }, index) => (
          <li key={index}>
            {label} <code class="text-muted">{xmlid}</code>
            {fields.map((field) => (
              <ChangedField key={field.name} {...field} />
            ))}
          </li>
        ))}
        {changes.length > listed.length && <li class="text-muted">and {changes.length - listed.length} more</li>}
      </ul>
    </details>
  );
}

function ModuleChanges({ name, version, action, changes }: ModulePlan): VNode {
  const byAction = Map.groupBy(changes, (change) => change.action);
  return (
    <section class="plan-module">
      <h3>
        {name} {version} {action === 'unchanged' ? 'is installed already: no change' : `will be ${action}`}
      </h3>
      {SECTIONS.filter(([kind]) => byAction.has(kind)).map(([kind, title, note]) => (
        <Section key={kind} title={title} note={note} changes={byAction.get(kind) ?? []} />
      ))}
    </section>
  );
}

function Stakes({ stakes }: { stakes: Stake[] }): VNode {
  return (
    <section class="plan-module">
      <h3>Stored values</h3>
      <ul class="plan-stakes">
        {stakes.map(({ subject, count, fate }) => (
          <li key={subject + fate}>
            <code>{subject}</code>{' '}
            <span class={`badge tone-${FATES[fate][1]}`}>
              {formatNumber(count, 0)} {FATES[fate][0]}
            </span>
          </li>
        ))}
      </ul>
    </section>
  );
}

export function PlanView({ plan: { modules, stakes } }: { plan: Plan }): VNode {
  return (
    <>
      {stakes.length > 0 && <Stakes stakes={stakes} />}
      {modules.map((module) => (
        <ModuleChanges key={module.name} {...module} />
      ))}
    </>
  );
}
