import { attribute } from '../../xml.js';
import type { Directive } from './directive.js';

/** Links the style sheets and scripts of a bundle. */
export const callAssets: Directive = {
  names: ['t-call-assets'],
  reads: /^t-(css|js|autoprefix)$/,
  compile: ({ program, element }) => {
    const wanted = (name: string): string => (/^(false|0)$/i.test(attribute(element, name) ?? '') ? 'False' : 'True');
    const bundle = program.keep(program.format(element, 't-call-assets'));
    const ask = `q.ask('assets', ${bundle}, ${wanted('t-css')}, ${wanted('t-js')})`;
    program.line(`q.out(${program.at(element, 't-call-assets', ask)})`);
  },
};
