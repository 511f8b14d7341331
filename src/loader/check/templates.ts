// Follows records through the expressions of reports and of mail templates. Whoever renders a template can give its
// names other values, so all that is found here is a warning.
import type { Node } from '../../../sandbox/python/syntax.js';
import type { Environment } from '../../orm/environment.js';
import { attribute, children, type Element, lineOf, parseXml, XmlError } from '../../views/xml.js';
import type { Report } from '../diagnostics.js';
import { follow, innerScene, type Scene } from './expressions.js';
import { Inquiry, type Remark, reportRemarks } from './inquiry.js';
import { METHOD_RULES } from './methods.js';
import type { Outline } from './outline.js';
import { bodyOf, writtenIn } from './scripts.js';
import { ENV, itemOf, nodesIn, recordsOf, type Shape, type Variables } from './shapes.js';

const EXPRESSIONS = /^t-(if|elif|out|esc|raw|field|options|att|att-.+)$/;
const PLACEHOLDER = /#\{(.+?)\}|\{\{(.+?)\}\}/gs;
const MAIL_FIELDS = ['subject', 'email_from', 'email_to', 'email_cc', 'partner_to', 'reply_to', 'lang'];

/** Elsewhere a record goes by other names. */
function misnamedObject(root: Node, variables: Variables, line: number): Remark[] {
  const nodes = nodesIn([root]);
  if (nodes.some(({ kind }) => kind === 'lambda' || kind === 'comprehension')) return [];
  const names = nodes.flatMap((node) => (node.kind === 'name' && !variables.has(node.name) ? [node.name] : []));
  const hint = 'Its record is named object.';
  return names
    .filter((name) => /^(record|records|self|doc|docs)$/.test(name))
    .map((name) => ({
      severity: 'warning',
      code: 'unknown-name',
      line,
      message: `A mail template has no ${name}.`,
      hint,
    }));
}

class TemplateReader {
  readonly remarks: Remark[] = [];
  readonly #env: Environment;
  readonly #text: string;

  constructor(env: Environment, text: string) {
    this.#env = env;
    this.#text = text;
  }

  expression(variables: Variables, code: string | undefined, line: number): Shape {
    const [statement] = bodyOf(code?.replace(/\s+/g, ' ') ?? '', 'eval');
    if (statement?.kind !== 'expression') return undefined;
    const inquiry = new Inquiry(this.#env, [statement]);
    const scene: Scene = { inquiry, variables, methods: METHOD_RULES, volatile: new Set() };
    const shape = follow(innerScene(scene), statement.value);
    if (variables.has('object')) this.remarks.push(...misnamedObject(statement, variables, line));
    // A template tests for a field in one attribute and uses it in another.
    const probes = /\b_fields\b|\bhasattr\b|['"] (not )?in /.test(this.#text);
    for (const remark of probes ? [] : inquiry.remarks) this.remarks.push({ ...remark, severity: 'warning', line });
    return shape;
  }

  placeholders(variables: Variables, text: string, line: number): void {
    for (const [, ruby, jinja] of text.matchAll(PLACEHOLDER)) this.expression(variables, ruby ?? jinja, line);
  }

  /** A name that is set twice is not followed, since conditions and loops decide which value it has. */
  element(outer: Variables, element: Element): void {
    const value = (name: string): Shape => this.expression(variables, attribute(element, name), lineOf(element));
    const variables = attribute(element, 't-foreach') ? new Map(outer) : outer;
    const set = (name: string, shape: Shape): void => {
      const sets = this.#text.split(`t-set="${name}"`).length - 1;
      variables.set(name, sets > Number(name === attribute(element, 't-set')) ? undefined : shape);
    };
    if (attribute(element, 't-foreach')) set(attribute(element, 't-as') ?? '', itemOf(value('t-foreach')));
    for (const given of element.attributes) {
      if (EXPRESSIONS.test(given.name)) this.expression(variables, given.value, lineOf(given));
      if (/^t-(attf-|valuef)/.test(given.name)) this.placeholders(variables, given.value, lineOf(given));
    }
    const name = attribute(element, 't-set');
    if (name) set(name, itemOf(value('t-value')));
    for (const child of children(element)) this.element(variables, child);
  }
}

function readMarkup(env: Environment, text: string, variables: Variables): Remark[] {
  const reader = new TemplateReader(env, text);
  try {
    reader.element(variables, parseXml(`<t>${text}</t>`));
  } catch (error) {
    // A mail's body may be HTML that is not XML.
    if (!(error instanceof XmlError)) throw error;
  }
  return reader.remarks;
}

function common(env: Environment): Variables {
  return new Map([
    ['env', ENV],
    ['user', recordsOf(env.registry.model('res.users'))],
  ]);
}

function inspectReports(env: Environment, outline: Outline, report: Report): void {
  for (const [view, spot] of env.has('ir.actions.report') ? writtenIn(env, outline, 'ir.ui.view', 'arch') : []) {
    const reports = env
      .model('ir.actions.report')
      .search([['report_name', '=', view.text('key') || spot.record || '']]);
    const [model, another] = new Set(reports.map((one) => one.text('model')));
    if (!model || another || view.text('type') !== 'qweb') continue;
    const variables = common(env).set('docs', recordsOf(env.registry.models.get(model)));
    reportRemarks(report, spot, readMarkup(env, view.text('arch'), variables));
  }
}

function inspectMails(env: Environment, outline: Outline, report: Report): void {
  for (const name of [...MAIL_FIELDS, 'body_html']) {
    for (const [template, spot] of writtenIn(env, outline, 'mail.template', name)) {
      const variables = common(env).set('object', recordsOf(env.registry.models.get(template.text('model'))));
      const [text, reader] = [template.text(name), new TemplateReader(env, template.text(name))];
      if (name !== 'body_html') reader.placeholders(variables, text, 1);
      reportRemarks(report, spot, name === 'body_html' ? readMarkup(env, text, variables) : reader.remarks);
    }
  }
}

export function inspectTemplates(env: Environment, outline: Outline, report: Report): void {
  inspectReports(env, outline, report);
  inspectMails(env, outline, report);
}
