import type { Environment } from '../environment.js';

/** The groups of the acting user. Implied groups are among them, since joining a group joins those too. */
export function groupIdsOf(env: Environment): ReadonlySet<number> {
  return env.memo(`groups of ${env.uid}`, () => new Set(env.user.related('groups_id').ids));
}
