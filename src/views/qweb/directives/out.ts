import { attribute } from '../../xml.js';
import type { Directive } from './directive.js';
import { compileOutput, OPTION_ATTRIBUTES, optionsOf } from './output.js';

const NAMES = ['t-out', 't-esc', 't-raw'];

export const out: Directive = {
  names: NAMES,
  reads: OPTION_ATTRIBUTES,
  compile: (compiling) => {
    const { program, element } = compiling;
    const name = NAMES.find((one) => element.hasAttribute(one)) ?? 't-out';
    const isBody = attribute(element, name)?.trim() === '0';
    const options = optionsOf(program, element);
    const value = isBody ? `${program.values}.get('0', '')` : program.expression(element, name);
    const shown = options ? `q.ask('widget', ${value}, ${options})` : value;
    compileOutput(compiling, shown, name === 't-raw' ? 'raw' : 'out');
  },
};
