import type { UploadReply } from '../server/routes/upload.js';
import { useColour } from './options.js';
import { Refusal } from './refusal.js';

export function switchFields(switches: Record<string, boolean | undefined>): Record<string, string> {
  return Object.fromEntries(Object.entries(switches).map(([name, on]) => [name, on ? '1' : '']));
}

/** Prints the diagnostics and the plan of an answer, and ends the command if it is a refusal. */
export async function printOutcome(reply: UploadReply): Promise<void> {
  const [{ formatDiagnostics }, { formatPlan }] = await Promise.all([
    import('../loader/diagnostics-text.js'),
    import('../loader/plans/plan-text.js'),
  ]);
  if (reply.diagnostics.length) console.error(formatDiagnostics(reply.diagnostics, { colour: useColour() }));
  if (!reply.ok) throw new Refusal(reply.error ?? 'The server refused this, and nothing was changed.');
  console.log(formatPlan(reply, Boolean(reply.dryRun)));
  if (reply.backup) console.log(`A backup from just before is on the server, in ${reply.backup}`);
}
