// What `t-out` and `t-field` share.
import type { Element } from '../../xml.js';
import { literal, type Program } from '../program.js';
import type { Compiling } from './directive.js';

export const OPTION_ATTRIBUTES = /^t-(options(-.+)?|(field|esc|raw)-options)$/;

/** The variable with a widget's options, if the element has any. */
export function optionsOf(program: Program, element: Element): string | undefined {
  const names = Array.from(element.attributes, ({ name }) => name).filter((name) => OPTION_ATTRIBUTES.test(name));
  const wholes = names.filter((name) => name.endsWith('-options'));
  const entries = [
    ...wholes.map((name) => `**(${program.expression(element, name)} or {})`),
    ...names
      .filter((name) => !wholes.includes(name))
      .map((name) => `${literal(name.slice('t-options-'.length))}: ${program.expression(element, name)}`),
  ];
  return names.length ? program.keep(`{${entries.join(', ')}}`) : undefined;
}

/** In place of None and False comes the element's own content, and without any the element is left out. */
export function compileOutput({ program, element, tagged, content }: Compiling, code: string, how = 'out'): void {
  const value = program.keep(code);
  program.block(`if ${value} is not None and ${value} is not False`, () =>
    tagged(() => program.line(`q.${how}(${value})`)),
  );
  if (element.hasChildNodes()) program.block('else', () => tagged(content));
}
