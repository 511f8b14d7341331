import { attribute } from '../../xml.js';
import { literal } from '../program.js';
import type { Directive } from './directive.js';
import { compileOutput, OPTION_ATTRIBUTES, optionsOf } from './output.js';

export const field: Directive = {
  names: ['t-field'],
  reads: OPTION_ATTRIBUTES,
  compile: (compiling) => {
    const { program, element } = compiling;
    const [, owner, name = ''] = /^(.+)\.\s*(\w+)$/s.exec(attribute(element, 't-field')?.trim() ?? '') ?? [];
    if (!owner) {
      const hint = 'Write t-field="record.name", or use t-out for any other value.';
      program.refuse(element, 't-field', 'A t-field must end in the name of a field', hint);
    }
    const options = optionsOf(program, element) ?? 'None';
    const record = program.expression(element, 't-field', owner ?? '');
    compileOutput(compiling, `q.ask('field', ${record}, ${literal(name)}, ${options})`);
  },
};
