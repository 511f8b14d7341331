import { writeTranslation } from '../../db/record-notes.js';
import { findExternalId } from '../../orm/external-ids.js';
import { readPo } from '../files/po.js';
import { decodeText } from '../files/text.js';
import type { ModuleLoad } from './module-load.js';

const REFERENCE = /^(model|model_terms):([\w.]+),(\w+):(\w+\.[^\s:]+)/;

function loadFile(load: ModuleLoad, path: string, text: string, languages: string[]): void {
  const { env } = load;
  for (const { source, translation, references } of readPo(text, path, load.report)) {
    for (const reference of references) {
      const [, kind, model = '', written = '', xmlid = ''] = REFERENCE.exec(reference) ?? [];
      const target = findExternalId(env, xmlid);
      const field = written === 'arch_db' ? 'arch' : written;
      const known = target?.model === model && env.registry.models.get(model)?.fields.get(field);
      if (!target || !known) continue;
      const whole =
        known.spec.translate &&
        (kind === 'model' || env.model(model).browse(target.id).exists().text(field) === source);
      for (const lang of languages) {
        const entry = {
          lang,
          term: whole ? '' : source,
          value: whole ? String(known.toCell(translation, env)) : translation,
        };
        writeTranslation(env.transaction.database, { model, field }, target.id, entry, load.init || !target.noupdate);
      }
    }
  }
}

/** Loads `i18n/*.po` for every language, so that one which is switched on later is ready. `fr_BE.po` overrides `fr.po`. */
export function loadTranslations(load: ModuleLoad): void {
  const paths = [...load.source.files.keys()].filter((path) => /^i18n(_extra)?\/[\w@]+\.po$/.test(path));
  if (!paths.length) return;
  const languages = load.env.model('res.lang').withContext({ active_test: false }).search();
  for (const path of paths.sort((first, second) => first.length - second.length)) {
    const name = path.slice(path.indexOf('/') + 1, -'.po'.length);
    const codes = languages
      .map((language) => language.text('code'))
      .filter((code) => code === name || code.startsWith(`${name}_`));
    const where = `${load.module}/${path}`;
    if (!codes.length)
      load.report.warn({ code: 'no-effect', path: where, message: `No language has the code ${name}.` });
    else loadFile(load, where, decodeText(load.source.files.get(path) as Buffer, where, load.report), codes);
  }
  load.env.invalidate();
  load.env.transaction.invalidateMemo();
}
