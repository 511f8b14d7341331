// A settings form shows values that are kept elsewhere. The name or the `extra` of a field says where.
import {
  AccessError,
  asIds,
  asValues,
  defineModel,
  type Environment,
  fields,
  isRecords,
  type Recordset,
  str,
  truthy,
  UserError,
  type Value,
  type Values,
} from 'inlay';
import type { Field } from '#internal';

interface Store {
  holds(field: Field): boolean;
  /** `undefined` leaves the field its own default. */
  read(env: Environment, field: Field): Value | undefined;
  write(settings: Recordset, field: Field): void;
}

function option(field: Field, name: string): string {
  return str(field.spec.extra?.[name] ?? '');
}

/** A value as `write` takes it. */
function plain(settings: Recordset, field: Field): Value {
  const value = settings.get(field.name);
  if (!isRecords(value)) return value;
  return field.many ? value.ids : value.id || false;
}

function defaultKey(field: Field): Values {
  return { model_name: option(field, 'default_model'), field_name: field.name.slice('default_'.length) };
}

const defaults: Store = {
  holds: (field) => field.name.startsWith('default_') && option(field, 'default_model') !== '',
  read: (env, field) => env.model('ir.default').call('_get', defaultKey(field)) ?? undefined,
  write: (settings, field) =>
    void settings.env.model('ir.default').call('set', { ...defaultKey(field), value: plain(settings, field) }),
};

function groupsOf(env: Environment, field: Field): [holders: Recordset, implied: Recordset] {
  const implied = env.ref(option(field, 'implied_group'));
  const names = (option(field, 'group') || 'base.group_user').split(',');
  return [implied.browse(names.map((name) => env.ref(name.trim()).id)), implied];
}

const groups: Store = {
  holds: (field) => field.name.startsWith('group_') && option(field, 'implied_group') !== '',
  read: (env, field) => {
    const [holders, implied] = groupsOf(env, field);
    return !holders.filter((holder) => !holder.related('implied_ids').ids.includes(implied.id)).length;
  },
  write: (settings, field) => {
    const [holders, implied] = groupsOf(settings.env, field);
    if (settings.flag(field.name) === groups.read(settings.env, field)) return;
    holders.call(settings.flag(field.name) ? '_apply_group' : '_remove_group', { implied_group: implied });
  },
};

const parameters: Store = {
  holds: (field) => option(field, 'config_parameter') !== '',
  read: (env, field) => {
    const text = env.model('ir.config_parameter').call('get_param', { key: option(field, 'config_parameter') });
    if (typeof text !== 'string') return undefined;
    if (field.type === 'boolean') return !/^(false|0)$/i.test(text);
    if (field.relational) return env.records(field.comodel, asIds(Number(text) || 0, field.name)).exists().id || false;
    return field.kind === 'integer' || field.kind === 'number' ? Number(text) || 0 : text;
  },
  write: (settings, field) => {
    const value = plain(settings, field);
    // With no parameter the field would show its default again.
    const kept =
      truthy(value) ||
      (truthy(typeof field.spec.default === 'function' || field.spec.default) &&
        (field.type === 'boolean' || value === 0));
    const key = option(field, 'config_parameter');
    settings.env.model('ir.config_parameter').call('set_param', { key, value: kept && str(value).trim() });
  },
};

function moduleOf(env: Environment, field: Field): Recordset {
  return env.model('ir.module.module').search([['name', '=', field.name.slice('module_'.length)]]);
}

const modules: Store = {
  holds: (field) => field.name.startsWith('module_'),
  read: (env, field) => moduleOf(env, field).text('state') === 'installed',
  write: (settings, field) => {
    const module = moduleOf(settings.env, field);
    if (settings.flag(field.name) === modules.read(settings.env, field)) return;
    if (!module.length) throw new UserError(`This server has no module ${field.name.slice('module_'.length)}.`);
    if (!settings.flag(field.name))
      throw new UserError(`Uninstalling ${module.text('name')} deletes its data, so do that in the list of modules.`);
    module.call('button_immediate_install');
  },
};

function checkAdministrator({ env }: Recordset): void {
  if (!env.isSystem) throw new AccessError('Only members of the Settings group may see and change the settings.');
}

function save(settings: Recordset, stores: Store[]): void {
  checkAdministrator(settings);
  for (const field of [...settings.ensureOne().model.fields.values()])
    stores.find((store) => store.holds(field))?.write(settings, field);
}

function currentValues(model: Recordset, names: readonly string[]): Values {
  checkAdministrator(model);
  const values = asValues(model.call('get_values'), 'The result of get_values');
  for (const field of model.model.fields.values())
    values[field.name] ??= [defaults, groups, parameters, modules]
      .find((store) => store.holds(field))
      ?.read(model.env, field);
  return Object.fromEntries(
    Object.entries(values).filter(([name, value]) => names.includes(name) && value !== undefined),
  );
}

function execute(settings: Recordset): Values {
  checkAdministrator(settings);
  settings.call('set_values');
  save(settings, [modules]);
  return { type: 'ir.actions.client', tag: 'reload' };
}

export const configSettings = defineModel({
  name: 'res.config.settings',
  description: 'Settings',
  transient: true,
  fields: {
    display_name: fields.char({ compute: (settings) => settings.set('display_name', 'Settings') }),
    company_id: fields.many2one('res.company', { required: true, default: ({ env }) => env.company }),
    company_name: fields.char({ related: 'company_id.name' }),
    currency_id: fields.many2one('res.currency', { related: 'company_id.currency_id', readonly: false }),
    report_footer: fields.html({ related: 'company_id.report_footer', readonly: false }),
    group_multi_currency: fields.boolean({
      string: 'Multi-Currencies',
      extra: { implied_group: 'base.group_multi_currency' },
    }),
  },
  defaults: (model, names, next) => ({ ...next(model, names), ...currentValues(model, names) }),
  methods: {
    get_values: { model: true, run: () => ({}) },
    set_values: (settings) => save(settings, [defaults, groups, parameters]),
    execute,
    cancel: () => ({ type: 'ir.actions.client', tag: 'reload' }),
  },
});
