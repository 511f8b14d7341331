import type { Dialect, ModelDefinition } from 'inlay';
import { createKind } from './create.js';
import { actionLine } from './lines.js';
import { multiKind } from './multi.js';
import { updateKind } from './update.js';
import { webhookKind } from './webhook.js';

export const actionKinds: readonly ModelDefinition[] = [updateKind, createKind, multiKind, webhookKind, actionLine];

export const actionDialects: readonly Dialect[] = [
  {
    model: 'ir.actions.server',
    retired: ['use_create', 'use_write', 'automated_name', 'value_field_to_show', 'update_related_model_id'],
    translate: (values) => {
      if (values.update_path && !values.code) values.state ??= 'object_write';
    },
  },
  { model: 'ir.server.object.lines', renamed: { type: 'evaluation_type' } },
];
