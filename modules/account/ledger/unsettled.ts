// Entries are unbalanced while their items are being changed. They are settled when the outermost change ends.
import type { Environment, Recordset } from 'inlay';

interface Changes {
  depth: number;
  moves: Set<number>;
}

function changesOf({ transaction: { state } }: Environment): Changes {
  if (!state.has('account changes')) state.set('account changes', { depth: 0, moves: new Set() });
  return state.get('account changes') as Changes;
}

export function unsettle(moves: Recordset): void {
  for (const id of moves.ids) if (id > 0) changesOf(moves.env).moves.add(id);
}

export function isUnsettled(move: Recordset): boolean {
  return move.id < 0 || changesOf(move.env).moves.has(move.id);
}

/** Brings the derived items of these entries up to date, and refuses those that do not balance. */
export function settle(moves: Recordset): void {
  const changes = changesOf(moves.env);
  const waiting = moves.browse(moves.ids.filter((id) => changes.moves.has(id)));
  const env = moves.env.sudo().replaceContext({ tz: moves.env.context.tz });
  if (waiting.length) waiting.withEnv(env).exists().call('_settle');
  for (const id of waiting.ids) changes.moves.delete(id);
}

export function changing<Result>(env: Environment, work: () => Result): Result {
  const changes = changesOf(env);
  changes.depth += 1;
  try {
    const result = work();
    while (changes.depth === 1 && changes.moves.size) settle(env.model('account.move').browse([...changes.moves]));
    return result;
  } catch (error) {
    // A script may catch the error and go on, and must then not commit half an entry.
    if (changes.depth === 1 && changes.moves.size) env.transaction.beforeCommit.push(() => changing(env, () => {}));
    throw error;
  } finally {
    changes.depth -= 1;
  }
}
