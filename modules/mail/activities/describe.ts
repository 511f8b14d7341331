import type { Recordset } from 'inlay';
import { recordAt } from '../records.js';

export const recordOf = (activity: Recordset): Recordset | undefined =>
  recordAt(activity.env, activity.sudo().text('res_model'), activity.sudo().number('res_id'));

export function titleOf(activity: Recordset): string {
  return [activity.related('activity_type_id').text('name'), activity.text('summary')].filter(Boolean).join(': ');
}
