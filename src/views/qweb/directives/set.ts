import { attribute } from '../../xml.js';
import { literal } from '../program.js';
import type { Compiling, Directive } from './directive.js';

function givenValue({ program, element, content }: Compiling): string {
  if (element.hasAttribute('t-value')) return program.expression(element, 't-value');
  const format = ['t-valuef', 't-valuef.translate'].find((name) => element.hasAttribute(name));
  return format ? program.format(element, format) : program.capture(content);
}

export const set: Directive = {
  names: ['t-set'],
  reads: /^t-value(f|f\.translate)?$/,
  compile: (compiling) => {
    const { program, element, tagged } = compiling;
    const name = attribute(element, 't-set')?.trim() ?? '';
    if (!name) program.refuse(element, 't-set', 'A t-set needs the name of a variable');
    tagged(() => {
      if (name.startsWith('{')) program.line(`${program.values}.update(${program.expression(element, 't-set')})`);
      else program.line(`${program.values}[${literal(name)}] = ${givenValue(compiling)}`);
    });
  },
};
