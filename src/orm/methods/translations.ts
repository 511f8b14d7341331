// The translations of a field, all languages at once.
import { removeTranslation } from '../../db/record-notes.js';
import { checkField } from '../access/model-checks.js';
import type { MethodSpec } from '../definitions.js';
import type { Environment } from '../environment.js';
import { UserError } from '../errors.js';
import type { Recordset } from '../recordset.js';
import { asText, asTexts, asValues, isValues, truthy, tuple, type Value, type Values } from '../values.js';

function activeLanguages(env: Environment): string[] {
  const languages = env
    .sudo()
    .model('res.lang')
    .search([['active', '=', true]]);
  return languages.map((language) => language.text('code'));
}

function getTranslations(self: Recordset, args: Values): Value {
  const field = self.ensureOne().model.field(asText(args.field_name, 'field_name'));
  const languages = truthy(args.langs) ? asTexts(args.langs, 'langs') : activeLanguages(self.env);
  const read = (lang: string): Value => self.withContext({ lang }).get(field.name);
  const terms = languages.map((lang) => ({ lang, source: read('en_US'), value: read(lang) }));
  return tuple([terms, { translation_type: field.type === 'char' ? 'char' : 'text', translation_show_source: false }]);
}

/** An empty translation makes that language show the English text again. */
function updateTranslations(self: Recordset, args: Values): boolean {
  const { env, model, id } = self.ensureOne();
  const field = model.field(asText(args.field_name, 'field_name'));
  const translations = Object.entries(asValues(args.translations, 'translations'));
  self.checkAccess('write');
  checkField(env, field, 'write');
  const known = ['en_US', ...activeLanguages(env)];
  for (const [lang, text] of translations) {
    if (!known.includes(lang)) throw new UserError(`The language ${lang} is not switched on.`);
    if (isValues(text)) throw new UserError(`${field} is translated as a whole, so give one text for ${lang}.`);
  }
  if (!field.spec.translate) return false;
  for (const [lang, text] of translations) {
    if (truthy(text)) self.withContext({ lang }).write({ [field.name]: text });
    else removeTranslation(env.transaction.database, { model: model.name, field: field.name }, id, lang);
  }
  env.transaction.cache.invalidate(field);
  if (model.settings.cached) env.transaction.invalidateMemo(model);
  return true;
}

export const translationMethods: Record<string, MethodSpec> = {
  get_field_translations: { params: ['field_name', 'langs?'], run: getTranslations },
  update_field_translations: { params: ['field_name', 'translations'], run: updateTranslations },
};
