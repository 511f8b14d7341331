import {
  asRecords,
  defineModel,
  fields,
  InlayError,
  type Recordset,
  UserError,
  ValidationError,
  type Value,
  type Values,
} from 'inlay';
import type { Field } from '#internal';
import { checkEquations, evaluate, fixedValue, lineValues } from './values.js';

const LIST_OPERATIONS = [
  ['add', 'Add'],
  ['remove', 'Remove'],
  ['set', 'Replace with'],
  ['clear', 'Clear'],
] as const;

const EVALUATIONS = [
  ['value', 'Fixed value'],
  ['equation', 'Python expression'],
] as const;

const BOOLEANS = [
  ['true', 'Yes'],
  ['false', 'No'],
] as const;

/** The fields that lead to the one to update. */
function pathOf(action: Recordset): Field[] {
  const path = action.text('update_path').trim() || action.related('update_field_id').text('name');
  return path ? action.env.registry.model(action.text('model_name')).path(path) : [];
}

/** A form shows the action while its path is still being typed. */
function typeOfTarget(action: Recordset): string | false {
  try {
    return pathOf(action).at(-1)?.type ?? false;
  } catch (error) {
    if (error instanceof InlayError) return false;
    throw error;
  }
}

function listCommands(action: Recordset, field: Field): Value {
  const operation = action.text('update_m2m_operation');
  if (operation === 'clear') return [[5]];
  const id = fixedValue(action, field);
  if (operation === 'set') return [[6, 0, id ? [id] : []]];
  return id ? [[operation === 'remove' ? 3 : 4, id]] : [];
}

function fixed(action: Recordset, field: Field): Value {
  if (field.many) return listCommands(action, field);
  if (field.type === 'boolean' && !action.text('value')) return action.text('update_boolean_value') === 'true';
  return (field.type === 'selection' && action.related('selection_value').text('value')) || fixedValue(action, field);
}

function runUpdate(action: Recordset, args: Values): void {
  const own = action.sudo();
  const steps = pathOf(own);
  const field = steps.pop();
  const hasLines = own.related('fields_lines').length > 0;
  if (!field && !hasLines) throw new UserError(`The action "${own.text('name')}" names no field to update.`);
  for (const record of asRecords(args.records, 'records')) {
    if (hasLines) record.write(lineValues(action, record));
    const targets = steps.reduce((from, step) => from.related(step.name), record);
    if (!field || !targets.length) continue;
    const isEquation = own.text('evaluation_type') === 'equation';
    targets.write({ [field.name]: isEquation ? evaluate(action, action, record) : fixed(own, field) });
  }
}

function checkPath(action: Recordset): void {
  try {
    pathOf(action);
  } catch (error) {
    if (!(error instanceof InlayError)) throw error;
    throw new ValidationError(error.message, { ...error.details, field: 'update_path' });
  }
}

function checkUpdates(actions: Recordset): void {
  for (const action of actions.filter((one) => one.text('state') === 'object_write')) {
    checkEquations(action);
    action.env.transaction.whenLoaded(() => checkPath(action));
  }
}

export const updateKind = defineModel({
  name: 'ir.actions.server',
  fields: {
    state: fields.selectionAdd([['object_write', 'Update Record']]),
    update_path: fields.char({
      string: 'Field to Update',
      help: 'A field, or a dotted path such as x_partner_id.city.',
    }),
    update_field_id: fields.many2one('ir.model.fields', { onDelete: 'cascade', help: 'Counts if there is no path.' }),
    update_field_type: fields.char({
      depends: ['model_id', 'update_path', 'update_field_id'],
      computeSudo: true,
      compute: (actions) => {
        for (const action of actions) action.set('update_field_type', typeOfTarget(action));
      },
    }),
    update_m2m_operation: fields.selection(LIST_OPERATIONS, { string: 'List Operation', default: 'add' }),
    update_boolean_value: fields.selection(BOOLEANS, { string: 'Set To', default: 'true' }),
    evaluation_type: fields.selection(EVALUATIONS, { string: 'Kind of Value', default: 'value' }),
    value: fields.text({ code: true }),
    resource_ref: fields.reference([], { string: 'Record' }),
    selection_value: fields.many2one('ir.model.fields.selection', { string: 'Option', onDelete: 'cascade' }),
    fields_lines: fields.one2many('ir.server.object.lines', 'server_id', { string: 'More Values', copy: true }),
  },
  constraints: [{ fields: ['state', 'model_id', 'update_path', 'evaluation_type', 'value'], check: checkUpdates }],
  methods: { _run_object_write: { params: ['records'], only: 'typescript', run: runUpdate } },
});
