import { attribute } from '../../xml.js';
import { literal } from '../program.js';
import type { Directive } from './directive.js';

export const groups: Directive = {
  names: ['groups', 't-groups'],
  compile: ({ program, element, rest }) => {
    const names = attribute(element, 't-groups') ?? attribute(element, 'groups') ?? '';
    program.block(`if q.ask('in_groups', ${literal(names)})`, rest);
  },
};
