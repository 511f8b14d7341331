import { rpc } from '../core/rpc.js';
import { session } from '../core/session.js';
import type { DataRecord } from './record.js';

/** Numbers the records in their new order, from the lowest number that they had. */
export async function resequence(records: readonly DataRecord[], field: string): Promise<void> {
  const [first] = records;
  if (!first) return;
  const offset = Math.min(...records.map(({ values }) => Number(values[field])));
  const ids = records.map(({ id }) => id);
  await rpc('/web/dataset/resequence', { model: first.model, ids, field, offset, context: session.user_context });
}
