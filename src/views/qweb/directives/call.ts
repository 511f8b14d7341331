import { attribute, type Element } from '../../xml.js';
import { literal, type Program } from '../program.js';
import type { Compiling, Directive } from './directive.js';

const FORMATTED_ARGUMENT = /\.(f|translate)$/;
/** Inheriting templates find a call by these. */
const NO_ARGUMENT = /^(t-.*|groups|name|id|class|style)$/;

/** `t-lang="fr_FR"` is a code, unless a variable has that name. */
function language(program: Program, element: Element): string {
  const written = attribute(element, 't-lang')?.trim() ?? '';
  const value = program.expression(element, 't-lang');
  return /^[a-z]{2}_[A-Z]{2}$/.test(written) ? `(${value} or ${literal(written)})` : value;
}

/** Odoo 19 passes values as plain attributes. */
function passArguments(program: Program, element: Element, values: string): void {
  for (const { name } of element.tagName === 't' ? Array.from(element.attributes) : []) {
    if (NO_ARGUMENT.test(name)) continue;
    const value = FORMATTED_ARGUMENT.test(name) ? program.format(element, name) : program.expression(element, name);
    program.line(`${values}[${literal(name.replace(FORMATTED_ARGUMENT, ''))}] = ${value}`);
  }
}

function compileCall({ program, element, content }: Compiling): void {
  const outer = program.values;
  const inner = program.keep(`${outer}.copy()`);
  program.values = inner;
  program.line(`${inner}['0'] = ${program.capture(content)}`);
  program.values = outer;
  passArguments(program, element, inner);
  const name = program.keep(program.format(element, 't-call'));
  const lang = program.keep(element.hasAttribute('t-lang') ? language(program, element) : 'None');
  program.line(program.at(element, 't-call', `q.call(${name}, ${lang}, ${inner})`));
}

export const call: Directive = {
  names: ['t-call'],
  reads: /^t-lang$/,
  compile: (compiling) => compiling.tagged(() => compileCall(compiling)),
};
