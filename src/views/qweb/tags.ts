// An element's own tags, with `t-att`, `t-att-*` and `t-attf-*`.
import { escapeHtml } from '../../orm/html.js';
import type { Element } from '../xml.js';
import { literal, type Program } from './program.js';

export const COMPUTED_ATTRIBUTE = /^t-att($|f?-.)/;

const VOID_TAGS = new Set('area base br col embed hr img input link meta param source track wbr'.split(' '));

function computed(program: Program, element: Element, name: string): string {
  if (name === 't-att') return program.expression(element, name);
  const value = name.startsWith('t-attf-') ? program.format(element, name) : program.expression(element, name);
  return `{${literal(name.replace(/^t-attf?-|\.translate$/g, ''))}: ${value}}`;
}

function writeAttributes(program: Program, element: Element): void {
  const all = Array.from(element.attributes);
  const fixed = all.filter(({ name }) => !name.startsWith('t-') && name !== 'groups');
  const groups = all.filter(({ name }) => COMPUTED_ATTRIBUTE.test(name));
  if (!groups.length) {
    program.write(fixed.map(({ name, value }) => ` ${name}="${escapeHtml(value)}"`).join(''));
    return;
  }
  const given = fixed.map(({ name, value }) => `${literal(name)}: ${literal(value)}`).join(', ');
  program.line(`q.attributes({${given}}, ${groups.map(({ name }) => computed(program, element, name)).join(', ')})`);
}

export function writeTagged(program: Program, element: Element, body: () => void): void {
  const { tagName } = element;
  const isVoid = VOID_TAGS.has(tagName.toLowerCase());
  if (tagName !== 't') {
    program.write(`<${tagName}`);
    writeAttributes(program, element);
    program.write(isVoid ? '/>' : '>');
  }
  body();
  if (tagName !== 't' && !isVoid) program.write(`</${tagName}>`);
}
