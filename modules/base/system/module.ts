import { AccessError, defineModel, fields, type Recordset, truthy, UserError, type Values } from 'inlay';
import { formatDiagnostics, installTrusted, Report, uninstallModules } from '#internal';

const STATES = [
  ['uninstalled', 'Not Installed'],
  ['installed', 'Installed'],
] as const;

const RELOAD: Values = { type: 'ir.actions.client', tag: 'reload' };

function namesOf(modules: Recordset): string[] {
  if (!modules.env.isSystem)
    throw new AccessError('Only members of the Settings group may install and uninstall modules.');
  if (modules.env.transaction.loading)
    throw new UserError('A module cannot install or uninstall others. List them in "depends".');
  return modules.map((module) => module.text('name'));
}

function install(modules: Recordset, args: Values): Values {
  const absent = modules.filter((module) => module.text('state') !== 'installed');
  const uploaded = absent.filter((module) => module.flag('imported')).at(0);
  if (uploaded.length) throw new UserError(`${uploaded.text('name')} is not on the server. Upload it again.`);
  const report = new Report();
  installTrusted(modules.env, namesOf(absent), report, { demo: truthy(args.demo) });
  if (report.failed) throw new UserError(formatDiagnostics(report.diagnostics));
  return RELOAD;
}

function uninstall(modules: Recordset): Values {
  uninstallModules(modules.env, namesOf(modules.filter((module) => module.text('state') === 'installed')));
  return RELOAD;
}

const fixed = { readonly: true };

export const irModule = defineModel({
  name: 'ir.module.module',
  description: 'Module',
  order: 'application desc, name',
  recName: 'shortdesc',
  searchNames: ['name', 'shortdesc', 'summary'],
  fields: {
    name: fields.char({ ...fixed, string: 'Technical Name', required: true }),
    shortdesc: fields.char({ ...fixed, string: 'Module Name', translate: true }),
    summary: fields.char({ ...fixed, translate: true }),
    description: fields.text({ ...fixed, translate: true }),
    author: fields.char(fixed),
    website: fields.char(fixed),
    license: fields.char(fixed),
    category: fields.char(fixed),
    icon: fields.char(fixed),
    latest_version: fields.char({ ...fixed, string: 'Version' }),
    installed_version: fields.char({ related: 'latest_version' }),
    state: fields.selection(STATES, { ...fixed, string: 'Status', default: 'uninstalled' }),
    application: fields.boolean(fixed),
    auto_install: fields.boolean(fixed),
    demo: fields.boolean({ ...fixed, string: 'Demo Data' }),
    imported: fields.boolean({ ...fixed, help: 'It was uploaded, and is not on the disk of the server.' }),
    built_in: fields.boolean({ ...fixed, help: 'It names a part of Odoo that Inlay always has.' }),
    dependencies_id: fields.one2many('ir.module.module.dependency', 'module_id', { ...fixed, string: 'Dependencies' }),
  },
  sqlConstraints: [{ name: 'name', unique: ['name'], message: 'There is a module of this name already.' }],
  methods: {
    button_immediate_install: { params: ['demo?'], only: 'rpc', run: install },
    button_immediate_uninstall: { only: 'rpc', run: uninstall },
  },
});

export const irModuleDependency = defineModel({
  name: 'ir.module.module.dependency',
  description: 'Module Dependency',
  fields: {
    name: fields.char({ required: true }),
    module_id: fields.many2one('ir.module.module', { required: true, onDelete: 'cascade' }),
  },
});

export const irModuleCategory = defineModel({
  name: 'ir.module.category',
  description: 'Application',
  order: 'sequence, name',
  fields: {
    name: fields.char({ required: true, translate: true }),
    description: fields.text({ translate: true }),
    parent_id: fields.many2one('ir.module.category', { string: 'Parent Application' }),
    child_ids: fields.one2many('ir.module.category', 'parent_id', { string: 'Child Applications' }),
    sequence: fields.integer(),
    visible: fields.boolean({ default: true }),
    exclusive: fields.boolean(),
  },
});
