// What `ir.model` and `ir.model.fields` records can ask of this module.
import { defineModel, type FieldSpec, fields, type ModelDefinition, type Recordset } from 'inlay';
import { deleteMessages } from './thread.js';

const MIXINS = { is_mail_thread: 'mail.thread', is_mail_activity: 'mail.activity.mixin' };

export function manualModel(record: Recordset, definition: ModelDefinition): ModelDefinition {
  const chosen = Object.entries(MIXINS).filter(([flag]) => record.flag(flag));
  return { ...definition, mixins: [...(definition.mixins ?? []), ...chosen.map(([, mixin]) => mixin)] };
}

export function manualField(record: Recordset, spec: FieldSpec): FieldSpec {
  const tracking = record.number('tracking');
  return tracking ? { ...spec, extra: { ...spec.extra, tracking } } : spec;
}

/** The flags of a model that code defines say what the code does. */
function reflectFlags(models: Recordset): void {
  for (const record of models.search([['state', '=', 'base']])) {
    const model = models.env.registry.model(record.text('model'));
    for (const [flag, mixin] of Object.entries(MIXINS)) {
      const has = model.hasTable && model.ancestors.has(mixin);
      if (has !== record.flag(flag)) record.write({ [flag]: has });
    }
  }
}

function dropThreads(record: Recordset): void {
  const { env } = record;
  env
    .model('mail.followers')
    .search([['res_model', '=', record.text('model')]])
    .unlink();
  deleteMessages(env.model('mail.message').search([['model', '=', record.text('model')]]));
}

export const irModel = defineModel({
  name: 'ir.model',
  fields: {
    is_mail_thread: fields.boolean({ string: 'Has Messages', help: 'Its records have messages and followers.' }),
    is_mail_activity: fields.boolean({
      string: 'Has Activities',
      help: 'Its records have activities, and messages too.',
    }),
  },
  methods: {
    _reflect: (models, args, next) => {
      next(models, args);
      reflectFlags(models);
    },
    _drop_dependents: (record, args, next) => {
      dropThreads(record.sudo());
      next(record, args);
    },
  },
});

export const irModelFields = defineModel({
  name: 'ir.model.fields',
  fields: {
    tracking: fields.integer({ help: 'Above 0, each change is noted in a message. Lower numbers are listed first.' }),
  },
});
