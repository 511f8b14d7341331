import {
  AccessError,
  asText,
  defineModel,
  fields,
  type Recordset,
  SUPERUSER_ID,
  ValidationError,
  type Values,
} from 'inlay';
import { admits, setPassword } from '#internal';
import { dialog } from './api-keys.js';
import { noteLogin } from './logins.js';
import { changePassword, createUser, writeUsers } from './user-changes.js';

/** What users may change about themselves. Modules add to it by extending `_self_writeable_fields`. */
const PREFERENCES = 'signature action_id company_id email name image_1920 lang tz phone mobile'.split(' ');
const USER_TYPES = ['base.group_user', 'base.group_portal', 'base.group_public'];

function isMember(user: Recordset, xmlid: string): boolean {
  return user.length > 0 && user.env.withUser(user.id).hasGroup(xmlid);
}

function hasGroup(user: Recordset, xmlid: string): boolean {
  const { env } = user;
  if (user.length && user.id !== env.uid && !env.su && !env.hasGroup('base.group_user'))
    throw new AccessError('You may ask only about your own groups.');
  return isMember(user, xmlid);
}

function checkGroups(user: Recordset): void {
  const types = USER_TYPES.filter((xmlid) => user.related('groups_id').ids.includes(user.env.find(xmlid)?.id ?? 0));
  if (types.length < 2) return;
  throw new ValidationError(`The user ${user.text('login')} can be only one of internal, portal and public.`, {
    field: 'groups_id',
  });
}

function checkCompany(users: Recordset): void {
  for (const user of users.withContext({ active_test: false })) {
    if (!user.flag('active') || user.related('company_ids').ids.includes(user.related('company_id').id)) continue;
    throw new ValidationError(`The company of the user ${user.text('login')} is not among their allowed companies.`, {
      field: 'company_id',
    });
  }
}

function sessionInfo(self: Recordset): Values {
  const { env } = self;
  const user = self.sudo();
  const companies = user
    .related('company_ids')
    .map((company) => [company.id, { id: company.id, name: company.text('name') }]);
  return {
    name: user.text('name'),
    username: user.text('login'),
    partner_id: user.related('partner_id').id,
    partner_display_name: user.related('partner_id').text('display_name'),
    is_system: env.isSystem,
    is_admin: env.hasGroup('base.group_erp_manager'),
    is_internal_user: env.hasGroup('base.group_user'),
    may_export: env.isSystem || env.hasGroup('base.group_allow_export'),
    is_public: env.hasGroup('base.group_public'),
    home_action_id: user.related('action_id').id || false,
    user_companies: {
      current_company: user.related('company_id').id,
      allowed_companies: Object.fromEntries(companies),
    },
  };
}

/** A password is written through this field and never read. */
function blank(name: string): (users: Recordset) => void {
  return (users) => users.set(name, '');
}

export const resUsers = defineModel({
  name: 'res.users',
  description: 'User',
  order: 'name, login',
  searchNames: ['name', 'login'],
  delegates: { 'res.partner': 'partner_id' },
  cached: true,
  fields: {
    partner_id: fields.many2one('res.partner', { string: 'Related Partner', required: true, onDelete: 'restrict' }),
    login: fields.char({ required: true }),
    password: fields.char({ compute: blank('password'), readonly: false, copy: false }),
    new_password: fields.char({ string: 'Set Password', compute: blank('new_password'), readonly: false }),
    active: fields.boolean({ default: true }),
    signature: fields.html({ string: 'Email Signature' }),
    action_id: fields.many2one('ir.actions.actions', { string: 'Home Action' }),
    company_id: fields.many2one('res.company', { required: true, default: ({ env }) => env.company }),
    company_ids: fields.many2many('res.company', {
      string: 'Companies',
      relationTable: 'res_company_users_rel',
      column1: 'user_id',
      column2: 'cid',
      default: ({ env }) => env.company,
    }),
    groups_id: fields.many2many('res.groups', {
      string: 'Groups',
      relationTable: 'res_groups_users_rel',
      column1: 'uid',
      column2: 'gid',
      default: ({ env }) => env.sudo().find('base.default_user')?.related('groups_id').ids ?? [],
    }),
    share: fields.boolean({
      string: 'Share User',
      help: 'A portal or public user.',
      store: true,
      depends: ['groups_id'],
      compute: (users) => {
        const internal = users.env.find('base.group_user')?.id ?? 0;
        for (const user of users) user.set('share', !user.related('groups_id').ids.includes(internal));
      },
    }),
    log_ids: fields.one2many('res.users.log', 'create_uid', { string: 'Logins', readonly: true }),
    login_date: fields.datetime({ string: 'Latest Login', related: 'log_ids.create_date' }),
    api_key_ids: fields.one2many('res.users.apikeys', 'user_id', { string: 'API Keys' }),
  },
  sqlConstraints: [{ name: 'login', unique: ['login'], message: 'Another user has this login.' }],
  constraints: [{ fields: ['company_id', 'company_ids', 'active'], check: checkCompany }],
  create: (model, list, next) => model.browse(list.map((values) => createUser(model, values, next))),
  write: writeUsers,
  copyValues: (user, overrides, next) =>
    next(user, { name: `${user.text('name')} (copy)`, login: `${user.text('login')} (copy)`, ...overrides }),
  deleting: (users, next) => {
    for (const id of users.ids) setPassword(users.env, id, '');
    next(users);
  },
  methods: {
    has_group: {
      params: ['group_ext_id'],
      run: (user, args) => hasGroup(user, asText(args.group_ext_id, 'The group')),
    },
    has_groups: {
      params: ['group_spec'],
      run: (user, args) => admits(asText(args.group_spec, 'The groups'), (xmlid) => hasGroup(user, xmlid)),
    },
    context_get: {
      model: true,
      run: ({ env }) => ({ lang: env.user.text('lang') || 'en_US', tz: env.user.get('tz'), uid: env.uid }),
    },
    change_password: { params: ['old_passwd', 'new_passwd'], model: true, only: 'rpc', run: changePassword },
    action_get: {
      model: true,
      run: ({ env }) => ({ ...env.sudo().ref('base.action_res_users_my').read()[0], res_id: env.uid }),
    },
    preference_save: () => ({ type: 'ir.actions.client', tag: 'reload_context' }),
    api_key_wizard: () => dialog('New API Key', 'res.users.apikeys.description'),
    _is_internal: (user) => isMember(user, 'base.group_user'),
    _is_portal: (user) => isMember(user, 'base.group_portal'),
    _is_public: (user) => isMember(user, 'base.group_public'),
    _is_system: (user) => isMember(user, 'base.group_system'),
    _is_admin: (user) => user.id === SUPERUSER_ID || isMember(user, 'base.group_erp_manager'),
    _is_superuser: (user) => user.id === SUPERUSER_ID,
    _self_writeable_fields: { model: true, only: 'typescript', run: () => PREFERENCES },
    _update_last_login: { only: 'typescript', run: noteLogin },
    _check_groups: { only: 'typescript', run: checkGroups },
    _session_info: { only: 'typescript', run: sessionInfo },
  },
});
