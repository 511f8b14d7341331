import { attribute, childNodes, children, type Element, isElement, isText } from '../../../views/xml.js';
import { colorOf, fontName, isUnderlined, type Properties, paragraphAttributes, points } from './styles.js';
import { escaped, tag, type Writer } from './writer.js';

/** Text in one style, or a ready element such as `<br/>`. */
interface Run {
  text: string;
  properties: Properties;
  isMarkup?: boolean;
}

const MARKS: ReadonlyMap<string, string> = new Map([
  ['text:line-break', '<br/>'],
  ['text:page-number', '<pageNumber/>'],
  ['text:page-count', '<pageCount/>'],
]);
const SPACE = '\u00a0';
const UNSEEN = /^(draw:|office:annotation|text:(note|footnote|endnote)$)/;

/** OpenERP's report designer shows a label in a field, and hides the expression behind it. */
function hiddenExpression(element: Element): string | undefined {
  const labels = children(element).map((label) => attribute(label, 'text:value'));
  return [attribute(element, 'text:description'), ...labels].find((text) => text?.includes('[['));
}

function runsOf(writer: Writer, parent: Element, properties: Properties): Run[] {
  return childNodes(parent).flatMap((node): Run[] => {
    if (!isElement(node)) return isText(node) ? [{ text: node.nodeValue ?? '', properties }] : [];
    const { tagName: name } = node;
    const mark = MARKS.get(name);
    if (mark) return [{ text: mark, properties, isMarkup: true }];
    const spaces = name === 'text:s' ? Math.min(200, Number(attribute(node, 'text:c')) || 1) : 4;
    const text = /^text:(s|tab|tab-stop)$/.test(name) ? SPACE.repeat(Math.max(0, spaces)) : hiddenExpression(node);
    if (text !== undefined) return [{ text, properties }];
    const own = name === 'text:span' && writer.styles.properties('text', attribute(node, 'text:style-name'));
    return UNSEEN.test(name) ? [] : runsOf(writer, node, { ...properties, ...own });
  });
}

/** An editor cuts an expression where its style changes, and turns its quotes into curly ones. */
function withWholeExpressions(runs: Run[]): Run[] {
  const whole: Run[] = [];
  for (const run of runs) {
    const last = whole.at(-1);
    const isOpen = last && (last.text.lastIndexOf('[[') > last.text.lastIndexOf(']]') || last.text.endsWith('['));
    if (!last || !isOpen || (run.isMarkup && !last.text.includes('[['))) whole.push({ ...run });
    else last.text += run.isMarkup ? ' ' : run.text;
  }
  const plain = (code: string): string => code.replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replaceAll(SPACE, ' ');
  return whole.map((run) => ({ ...run, text: run.text.replace(/\[\[.*?\]\]/gs, plain) }));
}

function written({ text, properties, isMarkup }: Run, base: Properties): string {
  const look = (given: Properties): Record<string, string | number | undefined> => ({
    face: fontName(given),
    size: points(given['fo:font-size']),
    color: colorOf(given['fo:color']),
  });
  const changes = Object.entries(look(properties)).filter(([name, value]) => value !== look(base)[name]);
  const content = isMarkup ? text : escaped(text.replace(/[\r\n\t]+/g, ' '));
  const lined = isUnderlined(properties) ? tag('u', {}, content) : content;
  return changes.length ? tag('font', Object.fromEntries(changes), lined) : lined;
}

/** `bullet` is ready to be written. An empty paragraph keeps its line. */
export function paragraph(writer: Writer, element: Element, bullet = ''): string[] {
  const name = attribute(element, 'text:style-name');
  const properties = writer.styles.properties('paragraph', name);
  const attributes = paragraphAttributes(properties);
  const style = writer.define(name ?? 'Standard', (own) => tag('paraStyle', { name: own, ...attributes }));
  const content = withWholeExpressions(runsOf(writer, element, properties)).map((run) => written(run, properties));
  const hasDrawing = children(element).some((child) => child.tagName.startsWith('draw:'));
  const pageBreak = (side: string): string[] => (properties[`fo:break-${side}`] === 'page' ? ['<pageBreak/>'] : []);
  const text = bullet + content.join('') || (hasDrawing ? '' : '<font> </font>');
  return [...pageBreak('before'), tag('para', { style }, text), ...pageBreak('after')];
}
