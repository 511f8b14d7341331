// Scripts that are kept in a field of a record.
import { compile } from '../../../sandbox/compile.js';
import type { Language, Mode } from '../../../sandbox/program.js';
import { type Origin, readOrigin } from '../../db/record-notes.js';
import type { Script } from '../definitions.js';
import { suggestion, throwAll } from '../errors.js';
import { externalIdsOf } from '../external-ids.js';
import type { Recordset } from '../recordset.js';
import { problemErrors } from './failures.js';

/** The file and line that a field's text was loaded from, unless it has been edited since. */
export function originOfText(record: Recordset, field: string, text: string = record.text(field)): Origin | undefined {
  return readOrigin(record.env.transaction.database, { model: record.model.name, field }, record.id, text);
}

/** A record as an error names it: its kind, its name and its external id. */
export function recordLabel(record: Recordset): string {
  const xmlid = externalIdsOf(record).get(record.id);
  const name = record.sudo().exists().text('display_name');
  return `the ${record.model.description.toLowerCase()} "${name}" (${xmlid ?? `id ${record.id}`})`;
}

function languageOf(record: Recordset): Language {
  const chosen = record.model.fields.has('script_language') && record.sudo().text('script_language');
  return chosen === 'javascript' ? 'javascript' : 'python';
}

/** The script in a field. Statements are in the record's `script_language`, if it has one; expressions are Python. */
export function scriptOf(
  record: Recordset,
  field: string,
  mode: Mode,
  code: string = record.sudo().text(field),
): Script {
  return {
    code,
    language: mode === 'exec' ? languageOf(record) : 'python',
    describe: () => ({ label: recordLabel(record), ...originOfText(record, field, code) }),
  };
}

/** Refuses an expression that stands inside the text of a field, if it cannot compile. */
export function checkExpression(code: string, field: string): void {
  const compilation = compile(code, 'python', 'eval');
  if (!compilation.ok) throwAll(problemErrors(compilation.problems, field));
}

/** For a name that scripts have elsewhere: the name that it needs here, and what to write. */
const HABITS: readonly [name: RegExp, given: string, hint: string][] = [
  [/^self$/, 'records', 'An action has records, and env.'],
  [/^(self|env)$/, 'company_ids', 'A rule has user, company_id and company_ids.'],
  [/^(records?|model)$/, 'self', 'A compute has its records in self.'],
  [/^(env|user)$/, 'self', 'Write self.env, or self.env.user.'],
  [/^(date|timedelta)$/, 'datetime', 'Write datetime.$&.'],
  [/^relativedelta$/, 'dateutil', 'Write dateutil.relativedelta.relativedelta.'],
  [/^fields$/, 'datetime', 'Write datetime.date.today() or datetime.datetime.now().'],
  [/^print$/, 'log', 'Write log(text).'],
];

export function nameHint(name: string, names: readonly string[]): string | undefined {
  const habit = HABITS.find(([pattern, given]) => pattern.test(name) && names.includes(given));
  return habit ? name.replace(habit[0], habit[2]) : suggestion(name, names);
}

/** Refuses a field whose script cannot compile. With `names`, the loader warns of any other name that it reads. */
export function checkScript(record: Recordset, field: string, mode: Mode, names?: readonly string[]): void {
  const { code, language = 'python' } = scriptOf(record, field, mode);
  if (!code.trim()) return;
  const compilation = compile(code, language, mode);
  if (!compilation.ok) {
    throwAll(problemErrors(compilation.problems, field));
    return;
  }
  for (const { name, line } of compilation.freeNames) {
    if (!names || names.includes(name)) continue;
    const hint = nameHint(name, names);
    record.env.transaction.loading?.warn(`The name ${name} is not defined here, so this line will fail.`, {
      field,
      line,
      hint,
    });
  }
}
