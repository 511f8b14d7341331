import { asRecords } from '../../../orm/values.js';
import { withLineBreaks } from './text.js';
import type { Widget } from './widget.js';

/** Whoever may read a link may see the name of what it points at. */
export const names: Widget = ({ value }) => {
  const records = asRecords(value, 'The value of a relation widget').sudo();
  return records.length ? withLineBreaks(records.map((record) => record.text('display_name')).join(', ')) : undefined;
};
