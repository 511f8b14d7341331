import { asList, asText, defineModel, fields, InlayError, type Recordset, truthy } from 'inlay';
import { checkScript, hasRight, type Operation, ruleScope, scriptOf } from '#internal';

export const irModelAccess = defineModel({
  name: 'ir.model.access',
  description: 'Access Right',
  order: 'model_id, group_id, name, id',
  cached: true,
  fields: {
    name: fields.char({ required: true }),
    active: fields.boolean({ default: true }),
    model_id: fields.many2one('ir.model', { required: true, onDelete: 'cascade' }),
    // Emptying it would grant the right to everybody.
    group_id: fields.many2one('res.groups', {
      onDelete: 'cascade',
      help: 'If empty, the right is for everybody, visitors too.',
    }),
    perm_read: fields.boolean({ string: 'Read' }),
    perm_write: fields.boolean({ string: 'Write' }),
    perm_create: fields.boolean({ string: 'Create' }),
    perm_unlink: fields.boolean({ string: 'Delete' }),
  },
  methods: {
    check: {
      params: ['model', 'mode?', 'raise_exception?'],
      model: true,
      run: ({ env }, { model, mode = 'read', raise_exception: raises = true }) => {
        const records = env.model(asText(model, 'model'));
        records.call('check_access_rights', { operation: mode, raise_exception: truthy(raises) });
        return hasRight(env, records.model, mode as Operation);
      },
    },
  },
});

const RULE_NAMES = ['user', 'uid', 'company_id', 'company_ids', 'time', 'datetime'];

/** A rule that cannot be evaluated would lock every user out of its model. */
function checkDomain(rule: Recordset): void {
  const { env } = rule;
  const script = scriptOf(rule, 'domain_force', 'eval');
  if (!script.code.trim() || !rule.flag('active')) return;
  try {
    const domain = asList(
      env.transaction.scripts.evaluate(script, () => ruleScope(env)),
      'The domain',
    );
    env.model(rule.related('model_id').text('model')).filterDomain(domain);
  } catch (error) {
    if (error instanceof InlayError) error.details.field = 'domain_force';
    throw error;
  }
}

export const irRule = defineModel({
  name: 'ir.rule',
  description: 'Record Rule',
  order: 'model_id, id',
  cached: true,
  fields: {
    name: fields.char(),
    active: fields.boolean({ default: true }),
    model_id: fields.many2one('ir.model', { required: true, onDelete: 'cascade' }),
    // A rule that lost its last group would bind everybody.
    groups: fields.many2many('res.groups', {
      relationTable: 'rule_group_rel',
      column1: 'rule_group_id',
      column2: 'group_id',
      onDelete: 'restrict',
    }),
    global: fields.boolean({
      store: true,
      depends: ['groups'],
      compute: (rules) => {
        for (const rule of rules) rule.set('global', !rule.related('groups').length);
      },
    }),
    domain_force: fields.text({ string: 'Domain', code: true }),
    perm_read: fields.boolean({ string: 'Read', default: true }),
    perm_write: fields.boolean({ string: 'Write', default: true }),
    perm_create: fields.boolean({ string: 'Create', default: true }),
    perm_unlink: fields.boolean({ string: 'Delete', default: true }),
  },
  constraints: [
    {
      fields: ['domain_force', 'model_id', 'active'],
      check: (rules) => {
        for (const rule of rules) {
          checkScript(rule, 'domain_force', 'eval', RULE_NAMES);
          rules.env.transaction.whenLoaded(() => checkDomain(rule));
        }
      },
    },
  ],
});
