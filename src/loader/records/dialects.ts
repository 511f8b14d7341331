// How other versions of Odoo spell the fields of records. Views have their own table, in `views/dialect.ts`.

import type { Environment } from '../../orm/environment.js';
import type { Field } from '../../orm/fields/field.js';
import type { Model } from '../../orm/model.js';
import type { Recordset } from '../../orm/recordset.js';
import { isUnset, truthy, type Values } from '../../orm/values.js';

/** A name is looked up here only if the model has no such field. */
export interface Dialect {
  /** The model that it is about; `*` is every model. */
  model: string;
  renamed?: Readonly<Record<string, string>>;
  /** Accepted and without effect. One that is given a value earns a warning. */
  retired?: readonly string[];
  /** Accepted for `translate` to deal with. It must take them out. */
  foreign?: readonly string[];
  translate?(values: Values, env: Environment, saveImplied: SaveImplied): void;
}

/** Saves a record of another model that an entry stands for too. Its external id is the entry's, then the model. */
export type SaveImplied = (model: string, values: Values) => Recordset;

const words = (text: string): string[] => text.split(' ');

function listViews(values: Values): void {
  for (const name of ['view_mode', 'binding_view_types', 'mobile_view_mode', 'type']) {
    const modes = values[name];
    if (typeof modes === 'string') values[name] = modes.replace(/\s+/g, '').replace(/\btree\b/g, 'list');
  }
}

const ACTION_RETIRED = words('multi usage auto_search auto_refresh search_view');

const DIALECTS: readonly Dialect[] = [
  { model: '*', renamed: { group_ids: 'groups_id', groups_id: 'group_ids' } },
  {
    model: 'ir.model',
    renamed: { mail_thread: 'is_mail_thread', mail_activity: 'is_mail_activity', osv_memory: 'transient' },
    retired: words('is_mail_thread is_mail_activity is_mail_blacklist abstract fold_name website_form_access modules'),
  },
  {
    model: 'ir.model.fields',
    renamed: {
      copy: 'copied',
      ondelete: 'on_delete',
      select_level: 'index',
      string: 'field_description',
      group_ids: 'groups',
    },
    retired: words(
      'tracking track_visibility serialization_field_id website_form_blacklisted company_dependent modules',
    ),
    translate: (values) => {
      if (typeof values.translate === 'string') values.translate = Boolean(values.translate);
    },
  },
  { model: 'ir.rule', renamed: { group_ids: 'groups', groups_id: 'groups', domain: 'domain_force' } },
  { model: 'res.groups', renamed: { user_ids: 'users' }, retired: words('color api_key_duration') },
  { model: 'res.partner', retired: words('customer supplier notify_email opt_out'), renamed: { image: 'image_1920' } },
  {
    model: 'ir.ui.view',
    renamed: { arch_db: 'arch', arch_base: 'arch' },
    retired: words('field_parent customize_show track'),
    translate: listViews,
  },
  { model: 'ir.ui.menu', retired: words('is_studio_configuration icon') },
  {
    model: 'ir.actions.act_window',
    retired: [...ACTION_RETIRED, 'src_model', 'view_type', 'cache'],
    translate: (values) => {
      listViews(values);
      if (values.target === 'inline') values.target = 'current';
    },
  },
  { model: 'ir.actions.client', renamed: { params: 'params_store' } },
  { model: 'ir.actions.act_window.view', retired: ['multi'], translate: listViews },
  { model: 'ir.actions.server', retired: words('condition multi'), translate: listViews },
  { model: 'ir.actions.report', retired: words('multi auto header parser'), translate: listViews },
  { model: 'ir.attachment', retired: ['datas_fname'] },
  { model: 'ir.filters', retired: ['user_ids'] },
];

export const RENAMED_MODELS: ReadonlyMap<string, string> = new Map([
  ['ir.actions.report.xml', 'ir.actions.report'],
  ['base.action.rule', 'base.automation'],
  ['email.template', 'mail.template'],
]);

function dialectsOf(model: Model): Dialect[] {
  const modules = [...model.registry.modules.values()] as { dialects?: readonly Dialect[] }[];
  const all = [...modules.flatMap((module) => module.dialects ?? []), ...DIALECTS];
  return all.filter((dialect) => dialect.model === '*' || dialect.model === model.name);
}

/** What a name in a file stands for. It is the name of a field of the model, or else one that no dialect knows. */
export function currentName(model: Model, written: string): { name: string; fate?: 'retired' | 'foreign' } {
  if (model.fields.has(written)) return { name: written };
  const dialects = model.derive(dialectsOf);
  const renamed = dialects.flatMap(({ renamed = {} }) =>
    Object.hasOwn(renamed, written) ? (renamed[written] ?? []) : [],
  );
  const name = renamed.find((candidate) => model.fields.has(candidate));
  if (name) return { name };
  if (dialects.some((dialect) => dialect.foreign?.includes(written))) return { name: written, fate: 'foreign' };
  const retired = dialects.some((dialect) =>
    [written, ...renamed].some((candidate) => dialect.retired?.includes(candidate)),
  );
  return { name: written, fate: retired ? 'retired' : undefined };
}

export function translateValues(env: Environment, model: Model, values: Values, saveImplied: SaveImplied): void {
  for (const dialect of model.derive(dialectsOf)) dialect.translate?.(values, env, saveImplied);
}

/** Whether a value says nothing, as when an export lists every attribute of a record. */
export function isBlank(value: Values[string]): boolean {
  return isUnset(value) || !truthy(value) || /^\s*(False|0)?\s*$/.test(String(value));
}

/** From Odoo 19 on, `translate` names how a field is translated, where it was a boolean. */
export function isTranslationKind(field: Field, text: string): boolean {
  return String(field) === 'ir.model.fields.translate' && /^\s*(standard|html_translate|xml_translate)\s*$/.test(text);
}
