import { structuredPatch } from 'diff';
import { shorten } from '../diagnostics.js';
import { formatTotal } from '../testing/results-text.js';
import { type Change, type FieldChange, isEffective, type ModulePlan, type Plan, type Stake } from './plan.js';

const SIGNS: Record<Change['action'], string> = { add: '+', change: '~', remove: '-', skip: '=', keep: '!', call: '>' };
const NOTES: Partial<Record<Change['action'], string>> = {
  skip: ': skipped, as it is marked noupdate',
  keep: ': no longer in the module, and kept',
};
const FATES: Record<Stake['fate'], string> = {
  converted: 'converted',
  recomputed: 'computed again',
  lost: 'LOST',
  kept: 'kept',
};
const LISTED_PER_KIND = 40;

function fieldLines({ name, before, after, edited }: FieldChange): string[] {
  const note = edited ? ' (overwrites a local edit)' : '';
  if (!`${before}${after}`.includes('\n') && before.length + after.length < 100)
    return [`${name}: ${before || '(empty)'} -> ${after || '(empty)'}${note}`];
  const hunks =
    structuredPatch('', '', `${before.trim()}\n`, `${after.trim()}\n`, '', '', { context: 1, timeout: 500 })?.hunks ??
    [];
  return [`${name}:${note}`, ...hunks.flatMap((hunk) => hunk.lines).map((line) => `  ${shorten(line, 200)}`)];
}

function changeLines({ action, label, xmlid, fields = [] }: Change): string[] {
  return [
    `  ${SIGNS[action]} ${label}${xmlid ? ` (${xmlid})` : ''}${NOTES[action] ?? ''}`,
    ...fields.flatMap(fieldLines).map((line) => `      ${line}`),
  ];
}

function listed(changes: Change[]): string[] {
  return [...Map.groupBy(changes, ({ action, model }) => `${action} ${model}`).values()].flatMap((alike) => {
    const more = alike[0]?.action === 'add' || alike[0]?.action === 'skip' ? alike.length - LISTED_PER_KIND : 0;
    return more > 0
      ? [...alike.slice(0, LISTED_PER_KIND).flatMap(changeLines), `    and ${more} more of ${alike[0]?.model}`]
      : alike.flatMap(changeLines);
  });
}

function headline({ name, version, action, changes }: ModulePlan, dryRun: boolean): string {
  if (action === 'unchanged') return `${name} ${version} is installed already: no change.`;
  const counts = [...Map.groupBy(changes.filter(isEffective), (change) => change.action)];
  const words = counts.map(
    ([kind, alike]) => `${alike.length} ${{ add: 'added', change: 'changed' }[kind as string] ?? 'removed'}`,
  );
  return `${name} ${version} ${dryRun ? 'would be' : 'is'} ${action}${words.length ? `: ${words.join(', ')}` : ''}.`;
}

/** A dry run lists everything. After a real one, only what needs attention is listed. */
export function formatPlan({ modules, stakes, tests }: Plan, dryRun: boolean): string {
  const notable = ({ action, fields }: Change): boolean =>
    action === 'keep' || action === 'remove' || Boolean(fields?.some(({ edited }) => edited));
  const lines = modules.flatMap((module) => [
    headline(module, dryRun),
    ...listed(dryRun ? module.changes : module.changes.filter(notable)),
  ]);
  if (tests) lines.unshift(formatTotal(tests));
  if (stakes.length)
    lines.push('Stored values:', ...stakes.map(({ subject, count, fate }) => `  ${subject}: ${count} ${FATES[fate]}`));
  return lines.join('\n');
}
