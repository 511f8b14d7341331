import {
  defineModel,
  fields,
  type Recordset,
  renderTemplate,
  str,
  UserError,
  ValidationError,
  type Values,
} from 'inlay';
import { type Dialect, Library, recordLabel, throwAll } from '#internal';
import { Builder } from './builder.js';
import { layOut } from './html/document.js';
import { type Omission, unsupportedTags } from './html/support.js';
import { Program } from './program.js';
import { withContent } from './source.js';
import { parseRml, type Tag } from './tree.js';

const OLD_TYPES = new Map([['html', 'qweb-html'], ...['pdf', 'sxw', 'odt'].map((type) => [type, 'qweb-pdf'] as const)]);

const GIVEN_NAMES =
  'objects docs doc_ids doc_model data time user company logo lang context_timestamp web_base_url'.split(' ');

function pathOf(report: Recordset): string {
  return report.text('report_rml') || 'RML';
}

function compiled(report: Recordset): { root: Tag; program: Program } {
  const root = parseRml(report.text('report_rml_content'), pathOf(report));
  return { root, program: new Program(root) };
}

/** In OpenERP, a class in Python gave a report further names. Here the report's `code` does. */
function unknownNames(report: Recordset, program: Program): Omission[] {
  const known = new Set([
    ...GIVEN_NAMES,
    ...program.ownNames,
    ...Object.keys(new Builder(program, report.env).functions()),
  ]);
  const code = report.text('code');
  return program.expressions.flatMap(({ names, line }) => {
    const unknown = names.filter((name) => !known.has(name) && !code.includes(name));
    for (const name of unknown) known.add(name);
    const hint = "Define it in the report's code, and put it in values.";
    return unknown.map((name) => ({
      message: `The name ${name} is not defined, so what uses it prints nothing.`,
      line,
      hint,
    }));
  });
}

/** A module's file may have faults that OpenERP passed over, so those are warnings. One that is typed in is refused. */
function checkRml(report: Recordset): void {
  const { loading } = report.env.transaction;
  const { root, program } = compiled(report);
  const path = report.text('report_rml') || undefined;
  const field = 'report_rml_content';
  const faults = program.expressions.filter(({ fault }) => fault);
  const errors = faults.map(
    ({ source, fault, line }) => new ValidationError(`${fault}, in [[ ${source} ]].`, { field, line }),
  );
  if (!loading) throwAll(errors);
  for (const { message, details } of errors) loading?.warn(message, { ...details, path, hint: 'It prints nothing.' });
  for (const { message, ...details } of [...unsupportedTags(root), ...unknownNames(report, program)])
    loading?.warn(message, { field, path, ...details });
}

function fillIn(report: Recordset, docs: Recordset, values: Values): Tag {
  const { env } = docs;
  const { program } = env.memo(`rml ${report.id}`, () => compiled(report));
  const builder = new Builder(program, env);
  const company = docs.model.fields.get('company_id')?.relational ? docs.at(0).related('company_id') : undefined;
  const owner = (company?.length ? company : env.company).sudo();
  const names = { objects: docs, company: owner, lang: env.lang, logo: owner.value('logo') };
  const describe = (): string => `in ${recordLabel(report)}, ${pathOf(report)}`;
  env.transaction.scripts.run({ code: program.code, describe }, { ...names, ...values, ...builder.functions() });
  for (const [{ source, line }, error] of builder.failures)
    env.transaction.logger.log('warn', `${pathOf(report)}:${line}: [[ ${source} ]] printed nothing: ${error}`);
  if (builder.document) return builder.document;
  throw new UserError(`The report "${report.text('name')}" has nothing to print for these records.`);
}

function renderRml(report: Recordset, args: Values): string {
  const docs = args.docs as Recordset;
  const kind = str(args.kind);
  if (kind === 'text') throw new UserError('An RML report is printed as PDF or as HTML, and not as text.');
  const values = report.call('_values', args) as Values;
  const document = fillIn(report, docs, { time: new Library('time'), ...values });
  const laidOut = layOut(document, { letterhead: report.flag('header'), onPaper: kind === 'pdf' });
  return renderTemplate(docs.env, 'report_rml.document', { ...values, ...laidOut, o: docs.at(0) });
}

export const rmlReport = defineModel({
  name: 'ir.actions.report',
  fields: {
    report_rml: fields.char({ string: 'RML File', help: 'It is read when the module is loaded.' }),
    report_sxw: fields.char({ string: 'OpenOffice File', help: 'It is converted when the module is loaded.' }),
    report_rml_content: fields.text({ string: 'RML', code: true, groups: ['base.group_system'] }),
    header: fields.boolean({
      string: 'Add the Letterhead',
      default: true,
      help: 'A document with page graphics of its own gets none.',
    }),
  },
  create: (reports, list, next) =>
    next(
      reports,
      list.map((values) => withContent(reports.env, values)),
    ),
  write: (reports, values, next) => next(reports, withContent(reports.env, values)),
  constraints: [
    {
      fields: ['report_rml_content'],
      check: (reports) => {
        for (const report of reports.sudo()) if (report.text('report_rml_content')) checkRml(report);
      },
    },
  ],
  methods: {
    _content: (report, args, next) =>
      report.sudo().text('report_rml_content') ? renderRml(report.sudo(), args) : next(report, args),
  },
});

export const dialect: Dialect = {
  model: 'ir.actions.report',
  renamed: { report_rml_content_data: 'report_rml_content' },
  translate: (values) => {
    values.report_type = OLD_TYPES.get(str(values.report_type)) ?? values.report_type;
  },
};
