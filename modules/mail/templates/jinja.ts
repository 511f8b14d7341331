// Up to Odoo 14, templates were written with `${expression}` and lines that start with `%`.
import { escapeHtml } from 'inlay';

const EXPRESSION = /\$\{([^{}]+)\}/g;
const STATEMENT = /^[ \t]*%[ \t]*(if|elif|else|endif|for|endfor|set)\b(.*)$/gm;
const ENTITIES: Readonly<Record<string, string>> = {
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
  '&#34;': '"',
  '&#39;': "'",
  '&amp;': '&',
};

/** Values that are HTML say so themselves now, so the filters about escaping have nothing left to do. */
const withoutFilters = (code: string): string => code.replace(/\|\s*(safe|e)\b/g, '').trim();

function attribute(code: string): string {
  const text = withoutFilters(code).replace(/&[#\w]+;/g, (entity) => ENTITIES[entity] ?? entity);
  return `"${escapeHtml(text)}"`;
}

function statement(word: string, rest: string): string {
  const code = rest.trim().replace(/:$/, '');
  if (word === 'if' || word === 'elif') return `${word === 'if' ? '' : '</t>'}<t t-${word}=${attribute(code)}>`;
  if (word === 'else') return '</t><t t-else="">';
  const [, name = '', value = ''] = /^(\w+)(?:\s+in\s|\s*=)(.*)/.exec(code) ?? [];
  if (word === 'for') return `<t t-foreach=${attribute(value)} t-as="${name}">`;
  return word === 'set' ? `<t t-set="${name}" t-value=${attribute(value)}/>` : '</t>';
}

export function lineFromJinja(text: string): string {
  return text.replace(EXPRESSION, (_, code) => `{{ ${withoutFilters(code)} }}`);
}

export function bodyFromJinja(html: string): string {
  if (/\st-\w+(-[\w-]+)?=/.test(html)) return html;
  return html
    .replace(
      /(\s)([\w-]+)="([^"]*\$\{[^"]*)"/g,
      (_, space, name, value) => `${space}t-attf-${name}="${lineFromJinja(value)}"`,
    )
    .replace(STATEMENT, (_, word, rest) => statement(word, rest))
    .replace(EXPRESSION, (_, code) => `<t t-out=${attribute(code)}/>`);
}
