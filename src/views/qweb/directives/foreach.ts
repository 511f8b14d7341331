import { attribute } from '../../xml.js';
import { literal } from '../program.js';
import type { Directive } from './directive.js';

export const foreach: Directive = {
  names: ['t-foreach'],
  reads: /^t-as$/,
  compile: ({ program, element, rest }) => {
    const name = attribute(element, 't-as')?.trim().replaceAll('.', '_') ?? '';
    if (!/^[\p{L}_][\p{L}\d_]*$/u.test(name))
      program.refuse(element, 't-foreach', 'A t-foreach needs a name for its items', 'Add t-as="item".');
    const items = program.expression(element, 't-foreach');
    program.block(`for _ in q.loop(${items}, ${literal(name)}, ${program.values})`, rest);
  },
};
