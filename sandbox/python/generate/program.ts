import type { Analysis } from '../analysis.js';
import type { Tree } from '../syntax.js';
import { expression } from './expressions.js';
import { Frame, quote, type Unit } from './frame.js';
import { block } from './statements.js';

/** A JavaScript function of the run-time's support and a scope. All its state is local, so runs can overlap. */
export function generate(tree: Tree, analysis: Analysis): string {
  const unit: Unit = { analysis, used: new Set(), expression };
  const frame = new Frame(unit, analysis.module, '');
  const code =
    tree.mode === 'eval' ? `return ${frame.expression(tree.value)};` : `${block(frame, tree.body)}\nreturn null;`;
  const body = frame.body(code, 1);
  const assigned = [...analysis.assigned];
  const globals = [...assigned, ...analysis.globals.map(({ name }) => name)].map((name) => `g_${name}`);
  const stores = assigned.map((name) => `if (g_${name} !== undefined) scope.set(${quote(name)}, g_${name});`);
  return `(function (support, scope) {
'use strict';
const { ${[...unit.used].join(', ')} } = support;
let ${['handling', ...globals].join(', ')};
${stores.length > 0 ? `${body} finally {\n${stores.join('\n')}\n}` : body}
})`;
}
