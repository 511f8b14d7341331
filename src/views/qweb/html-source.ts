// Templates that people write in an editor, such as the body of a mail, are HTML and seldom well-formed XML.
import { createRequire } from 'node:module';
import type { Document } from '@xmldom/xmldom';
import type { Parser } from 'htmlparser2';
import { ValidationError } from '../../orm/errors.js';
import { NESTING_LIMIT } from '../../orm/values.js';
import { type Element, parseXml, setAttribute } from '../xml.js';

const NAME = /^[A-Za-z_][\w:.-]*$/;

/** Gives the line of each position in a text. The positions must not go back. */
function lineCounter(text: string): (position: number) => number {
  let line = 1;
  let next = text.indexOf('\n');
  return (position) => {
    for (; next >= 0 && next < position; next = text.indexOf('\n', next + 1)) line += 1;
    return line;
  };
}

function escapeText(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** A `<t>` round the fragment. Its texts are ready for a page, as those of any template are. */
export function parseHtml(html: string): Element {
  const library = createRequire(import.meta.url)('htmlparser2') as { Parser: typeof Parser };
  const root = parseXml('<t/>');
  const document = root.ownerDocument as Document;
  const open = [root];
  const lineAt = lineCounter(html);
  const onopentag = (name: string, attributes: Record<string, string>): void => {
    if (open.length > NESTING_LIMIT)
      throw new ValidationError(`The HTML is nested deeper than the limit of ${NESTING_LIMIT} levels.`);
    const element = document.createElement(NAME.test(name) ? name : 't');
    element.lineNumber = lineAt(parser.startIndex);
    for (const [key, value] of Object.entries(attributes))
      if (NAME.test(key)) setAttribute(element, key, value, element.lineNumber);
    open.at(-1)?.appendChild(element);
    open.push(element);
  };
  const ontext = (text: string): void => {
    const parent = open.at(-1) ?? root;
    const ready = /^(script|style)$/.test(parent.tagName) ? text : escapeText(text);
    parent.appendChild(document.createTextNode(ready));
  };
  const parser: Parser = new library.Parser(
    { onopentag, ontext, onclosetag: () => void (open.length > 1 && open.pop()) },
    { recognizeSelfClosing: true },
  );
  parser.end(html);
  return root;
}
