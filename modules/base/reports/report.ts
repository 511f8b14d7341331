import {
  asIds,
  asValues,
  Bytes,
  defineModel,
  fields,
  isRecords,
  Markup,
  type MethodSpec,
  MissingError,
  type Recordset,
  renderTemplate,
  str,
  truthy,
  tuple,
  UserError,
  ValidationError,
  type Value,
  type Values,
} from 'inlay';
import { brief, checkScript, styleAddress } from '#internal';
import { scriptLanguageField } from '../system/script-language.js';
import { reportValues, SCRIPT_NAMES } from './report-values.js';

const REPORT_TYPES = [
  ['qweb-html', 'HTML'],
  ['qweb-pdf', 'PDF'],
  ['qweb-text', 'Text'],
] as const;

function byName(model: Recordset, name: Value | undefined): Recordset {
  return model.sudo().search([['report_name', '=', str(name)]], { limit: 1 });
}

/** A report by its id, its `report_name` or its external id, readable whatever the user's rights. */
export function findReport(model: Recordset, given: Value | undefined): Recordset {
  const named = typeof given === 'string' ? byName(model, given) : model.browse(asIds(given, 'The report')).exists();
  const report = named.length ? named : model.env.find(str(given));
  if (report?.model === model.model && (!isRecords(given) || given.model === model.model)) return report.sudo();
  throw new MissingError(`There is no report ${brief(given)}.`);
}

/** The records to print, which the user of `model` must be allowed to read. */
export function documentsOf(model: Recordset, report: Recordset, ids: readonly number[]): Recordset {
  const docs = model.env.model(report.text('model')).browse(ids);
  const missing = docs.minus(docs.exists());
  if (ids.length) docs.browse().checkAccess('read');
  if (missing.length) throw new MissingError(`The report cannot be printed, as ${missing} does not exist.`);
  if (ids.length) docs.checkAccess('read');
  return docs;
}

/** Older modules link LESS and SCSS files, which a browser would skip. */
function withPlainStyles(html: string): string {
  return html.replace(/<link\b[^<>]*\bhref="([^"]+\.(?:less|scss))"[^<>]*>/g, (_, address: string) => {
    return `<link rel="stylesheet" href="${styleAddress(address)}"/>`;
  });
}

function renderContent(report: Recordset, args: Values): string {
  const docs = args.docs as Recordset;
  const values = report.call('_values', args) as Values;
  const content = renderTemplate(docs.env, report.text('report_name'), values);
  // On paper, a template that leaves out web.html_container still gets the style sheets.
  const isBare = args.kind === 'pdf' && !/<head[\s>]/i.test(content);
  return withPlainStyles(
    isBare ? renderTemplate(docs.env, 'web.report_layout', { ...values, 0: new Markup(content) }) : content,
  );
}

function rendering(kind: string): MethodSpec {
  return {
    params: ['report_ref', 'docids|res_ids?', 'data?'],
    model: true,
    run: (model, { report_ref: given, docids, data }) => {
      const report = findReport(model, given);
      const docs = documentsOf(model, report, asIds(docids, 'docids'));
      return tuple([new Bytes(Buffer.from(str(report.call('_content', { docs, data, kind })))), kind]);
    },
  };
}

function refusePdf(): never {
  throw new UserError('A script cannot wait for a PDF, as printing holds no transaction.', {
    hint: 'Return report.report_action(records), and set the attachment field of the report to keep the file.',
  });
}

function reportAction(given: Recordset, { docids, data }: Values): Values {
  const report = given.ensureOne().sudo();
  const ids = asIds(docids, 'docids');
  const names = ['id', 'name', 'report_name', 'report_type', 'report_file'];
  return {
    ...Object.fromEntries(names.map((name) => [name, report.get(name)])),
    type: 'ir.actions.report',
    context: { ...given.env.context, ...(ids.length > 0 && { active_ids: ids }) },
    data: truthy(data) ? data : null,
  };
}

function checkReport(report: Recordset): void {
  checkScript(report, 'print_report_name', 'eval');
  checkScript(report, 'attachment', 'eval');
  checkScript(report, 'code', 'exec', SCRIPT_NAMES);
  report.env.transaction.whenLoaded(() => {
    const model = report.exists().text('model');
    if (model && !report.env.has(model))
      throw new ValidationError(`There is no model named ${model}.`, { field: 'model', unknown: model });
  });
}

function modelOf(report: Recordset): Recordset {
  return report.env
    .sudo()
    .model('ir.model')
    .search([['model', '=', report.text('model')]]);
}

/** An engine other than QWeb overrides `_content`. */
export const reportModel = defineModel({
  name: 'ir.actions.report',
  description: 'Report',
  mixins: ['ir.actions.mixin'],
  fields: {
    model: fields.char({ string: 'Model Name', required: true }),
    model_id: fields.many2one('ir.model', {
      depends: ['model'],
      compute: (reports) => {
        for (const report of reports) report.set('model_id', modelOf(report).id);
      },
      inverse: (reports) => {
        for (const report of reports) report.write({ model: report.sudo().related('model_id').get('model') });
      },
      search: ({ env }, operator, value) => {
        const models = env
          .sudo()
          .model('ir.model')
          .search([[typeof value === 'string' ? 'name' : 'id', operator, value]]);
        return [['model', 'in', models.map((one) => one.text('model'))]];
      },
    }),
    report_type: fields.selection(REPORT_TYPES, { required: true, default: 'qweb-pdf' }),
    report_name: fields.char({ string: 'Template Name', required: true, index: true }),
    report_file: fields.char(),
    binding_type: fields.selection(
      [
        ['action', 'Action'],
        ['report', 'Report'],
      ],
      { default: 'report' },
    ),
    groups_id: fields.many2many('res.groups', {
      string: 'Groups',
      relationTable: 'res_groups_report_rel',
      column1: 'uid',
      column2: 'gid',
    }),
    multi: fields.boolean({ string: 'On Multiple Records' }),
    domain: fields.char({ string: 'Filter Domain', help: 'The Print menu offers it only for the records that match.' }),
    paperformat_id: fields.many2one('report.paperformat', { string: 'Paper Format' }),
    print_report_name: fields.char({
      string: 'File Name',
      code: true,
      translate: true,
      help: "A Python expression of object and time, such as 'Order %s' % object.name.",
    }),
    attachment: fields.char({
      string: 'Save as Attachment',
      code: true,
      help: 'A Python expression of object and time. Unless it is false, the PDF is attached under that name.',
    }),
    attachment_use: fields.boolean({
      string: 'Reload from Attachment',
      help: 'Once a record has the attachment, printing gives that file.',
    }),
    code: fields.text({
      code: true,
      groups: ['base.group_system'],
      help: 'A script that adds to the dict values, which the template gets.',
    }),
    script_language: scriptLanguageField,
  },
  constraints: [
    {
      fields: ['model', 'print_report_name', 'attachment', 'code', 'script_language'],
      check: (reports) => {
        for (const report of reports) checkReport(report);
      },
    },
  ],
  methods: {
    report_action: { params: ['docids', 'data?', 'config?'], run: reportAction },
    create_action: (reports) => {
      for (const report of reports) report.write({ binding_model_id: modelOf(report).id, binding_type: 'report' });
    },
    unlink_action: (reports) => reports.write({ binding_model_id: false }),
    _get_report: { params: ['report_ref'], model: true, run: (model, args) => findReport(model, args.report_ref) },
    _get_report_from_name: {
      params: ['report_name'],
      model: true,
      run: (model, args) => byName(model, args.report_name),
    },
    _render_qweb_html: rendering('html'),
    _render_qweb_text: rendering('text'),
    _render_qweb_pdf: { params: ['*args', '**'], model: true, run: refusePdf },
    /** What the template is given. */
    _values: {
      params: ['docs', 'data', 'kind'],
      only: 'typescript',
      run: (report, { docs, data, kind }) => reportValues(report, docs as Recordset, asValues(data, 'data'), str(kind)),
    },
    /** The page or the text for `docs`, with their rights. `kind` is `html`, `pdf` or `text`. */
    _content: { params: ['docs', 'data', 'kind'], only: 'typescript', run: renderContent },
  },
});
