// What is wrong with a script or a view that is being typed in the console.
import { compile } from '../../../sandbox/compile.js';
import type { Language, Program } from '../../../sandbox/program.js';
import type { Environment } from '../../orm/environment.js';
import { InlayError, LimitError } from '../../orm/errors.js';
import type { Model } from '../../orm/model.js';
import { nameHint } from '../../orm/scripts/stored.js';
import { asTexts, type Values } from '../../orm/values.js';
import { parseArch } from '../../views/arch.js';
import type { Remark } from './inquiry.js';
import { inspectSite } from './inspect.js';
import { fromJavaScript } from './javascript.js';
import { bodyOf, SITES } from './scripts.js';

export interface TypedCode {
  code: string;
  language: Language | 'xml';
  model: Model;
  field: string;
  /** The record's other fields, as its form has them. */
  values: Values;
}

export type CodeRemark = Pick<Remark, 'severity' | 'line' | 'message' | 'hint'>;

function subjectOf(env: Environment, { model, values }: TypedCode, name: string): Model | undefined {
  const isRelation = name === 'relation';
  const named = isRelation || !model.fields.get('model_id')?.relational;
  const id = typeof values.model_id === 'number' ? values.model_id : 0;
  return env.registry.models.get(
    named ? String(values[name]) : env.model('ir.model').browse(id).exists().text('model'),
  );
}

function unknownNames(env: Environment, { freeNames }: Program): CodeRemark[] {
  const names = asTexts(env.model('ir.actions.server').call('_names'), 'The names');
  return freeNames
    .filter(({ name }) => !names.includes(name))
    .map(({ name, line }) => ({
      severity: 'warning',
      line,
      message: `The name ${name} is not defined here.`,
      hint: nameHint(name, names),
    }));
}

function checkScript(env: Environment, typed: TypedCode, language: Language): CodeRemark[] {
  const { code, model, field } = typed;
  const [, , role, subject = ''] = SITES.find((site) => site[0] === model.name && site[1] === field) ?? [];
  const mode = role === 'domain' ? 'eval' : 'exec';
  const compiled = compile(code, language, mode);
  if (!compiled.ok) return compiled.problems.map((problem) => ({ ...problem, severity: 'error' }));
  if (!role) return [];
  const javascript = language === 'javascript';
  const remarks = inspectSite(env, {
    record: env.model('ir.model.fields'),
    role,
    subject: subjectOf(env, typed, subject),
    code,
    javascript,
    body: javascript ? fromJavaScript(code) : bodyOf(code, mode),
    spot: { path: '', line: 1 },
  });
  return [...(role === 'action' ? unknownNames(env, compiled) : []), ...remarks];
}

/** A view is checked by saving it, so the caller must roll back. */
function checkXml(env: Environment, { code, model, field, values }: TypedCode): void {
  parseArch(code);
  if (model.name !== 'ir.ui.view') return;
  const { id, model: subject, inherit_id: parent, mode } = values;
  const views = env.records(model, typeof id === 'number' ? [id] : []);
  const view = { model: subject, inherit_id: parent, mode, [field]: code };
  if (views.length) views.write(view);
  else views.create({ name: 'New view', ...view });
  env.flush();
}

/** Whatever it changes must be rolled back. */
export function checkTypedCode(env: Environment, typed: TypedCode): CodeRemark[] {
  if (!typed.code.trim()) return [];
  if (typed.language !== 'xml') return checkScript(env.sudo(), typed, typed.language);
  try {
    checkXml(env, typed);
    return [];
  } catch (error) {
    if (!(error instanceof InlayError) || error instanceof LimitError) throw error;
    return [error, ...(error.details.others ?? [])].map(({ message, details: { line = 1, hint } }) => {
      return { severity: 'error', line, message, hint };
    });
  }
}
