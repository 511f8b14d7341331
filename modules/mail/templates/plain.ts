// The templates of users who may not write scripts. They can name fields and do nothing else, and no script engine sees them.
import { AccessError, escapeHtml, isRecords, type Recordset, sanitizeHtml } from 'inlay';

const PATH = String.raw`(?:object|user)(?:\.[a-zA-Z]\w*)+`;
const PLACEHOLDER = new RegExp(String.raw`\{\{\s*(${PATH})\s*\}\}`, 'g');
const ELEMENT = new RegExp(String.raw`<(\w+)\s+t-(?:out|esc|field)=["']\s*(${PATH})\s*["']\s*(?:/>|>[^<]*</\1>)`, 'g');
const EITHER = new RegExp(`${ELEMENT.source}|${PLACEHOLDER.source}`, 'g');
const CODE = /\{\{.{0,60}|(?<=\s)t-[\w.-]+=["'].{0,50}/s;

export function checkPlain(text: string, label: string): void {
  const code = CODE.exec(text.replace(EITHER, ''))?.[0];
  if (!code) return;
  throw new AccessError(`Only Settings users may put code in a template, and its ${label} holds ${code}`, {
    hint: 'You can show fields, as in {{ object.name }} or <t t-out="object.name"/>.',
  });
}

function textAt(record: Recordset, path: string): string {
  const [root, ...names] = path.split('.');
  const last = names.pop() ?? '';
  const start =
    root === 'user' ? record.env.model('res.users').browse(Number(record.env.context.template_uid)) : record;
  const owners = names.length ? start.related(names.join('.')) : start;
  const texts = owners.map((owner) => {
    const value = owner.get(last);
    if (isRecords(value)) return value.map((target) => target.text('display_name')).join(', ');
    if (value === false) return '';
    const field = owner.model.field(last);
    return field.type === 'selection' ? field.toDisplay(String(value), owner.env) : String(value);
  });
  return texts.join(', ');
}

export function fillPlainText(text: string, record: Recordset): string {
  return text.replace(PLACEHOLDER, (_, path) => textAt(record, path));
}

export function fillPlainHtml(html: string, record: Recordset): string {
  const filled = html.replace(EITHER, (_, tag = 't', inElement, inPlaceholder) => {
    const value = escapeHtml(textAt(record, inElement ?? inPlaceholder));
    return tag === 't' ? value : `<${tag}>${value}</${tag}>`;
  });
  return sanitizeHtml(filled);
}
