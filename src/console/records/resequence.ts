import { rpc } from '../core/rpc.js';
import { session } from '../core/session.js';
import { pagesOf } from './collection.js';
import type { DataRecord } from './record.js';
import type { Collection } from './use-collection.js';

/** Numbers the records in their new order, from the lowest number that they had. */
export async function resequence(records: readonly DataRecord[], field: string): Promise<void> {
  const [first] = records;
  if (!first) return;
  const offset = Math.min(...records.map(({ values }) => Number(values[field])));
  const ids = records.map(({ id }) => id);
  await rpc('/web/dataset/resequence', { model: first.model, ids, field, offset, context: session.user_context });
}

/** The records of one page or group move at once, and go back if the server refuses. */
export async function reorderRecords(collection: Collection, ordered: DataRecord[], field: string): Promise<void> {
  const page = pagesOf(collection.value).find(({ records }) => records.includes(ordered[0] as DataRecord));
  if (page) page.records = ordered;
  collection.redraw();
  await resequence(ordered, field).finally(collection.reload);
}
