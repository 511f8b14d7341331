import { isList, isValues, type ModelDefinition, type Value } from 'inlay';
import type { Dialect } from '#internal';
import { createKind } from './create.js';
import { actionLine } from './lines.js';
import { multiKind } from './multi.js';
import { updateKind } from './update.js';
import { webhookKind } from './webhook.js';

export const actionKinds: readonly ModelDefinition[] = [updateKind, createKind, multiKind, webhookKind, actionLine];

/** A line that is written inside a command gets no dialect of its own. */
function modernLine(command: Value): Value {
  if (!isList(command) || !isValues(command[2])) return command;
  const { type, ...values } = command[2];
  return command.with(2, { evaluation_type: type, ...values });
}

export const actionDialects: readonly Dialect[] = [
  {
    model: 'ir.actions.server',
    retired: ['use_create', 'use_write', 'automated_name', 'value_field_to_show', 'update_related_model_id'],
    translate: (values) => {
      if (values.update_path && !values.code) values.state ??= 'object_write';
      if (isList(values.fields_lines)) values.fields_lines = values.fields_lines.map(modernLine);
    },
  },
  { model: 'ir.server.object.lines', renamed: { type: 'evaluation_type' } },
];
