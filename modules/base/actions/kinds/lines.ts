import { defineModel, fields } from 'inlay';
import { checkEquations } from './values.js';

/** With lines, an update or create action sets several fields at once. */
export const actionLine = defineModel({
  name: 'ir.server.object.lines',
  description: 'Server Action Value',
  fields: {
    server_id: fields.many2one('ir.actions.server', { string: 'Action', onDelete: 'cascade' }),
    col1: fields.many2one('ir.model.fields', { string: 'Field', required: true, onDelete: 'cascade' }),
    evaluation_type: fields.selection(
      [
        ['value', 'Value'],
        ['reference', 'Record'],
        ['equation', 'Python expression'],
      ],
      { string: 'Kind of Value', required: true, default: 'value' },
    ),
    value: fields.text({ code: true }),
    resource_ref: fields.reference([], { string: 'Record' }),
  },
  constraints: [{ fields: ['value', 'evaluation_type'], check: checkEquations }],
});
