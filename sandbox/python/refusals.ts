// What is Python, but not for a script.
import type { Problem } from '../program.js';
import { problemAt } from './faults.js';
import type { NodeOf, Position } from './syntax.js';

const SYNCHRONOUS = 'Scripts run synchronously: every call returns its result.';

const HINTS = {
  import: 'Libraries such as datetime and dateutil are already there by name.',
  class: 'Use functions and dictionaries, or define a model.',
  with: 'Use try and finally.',
  async: SYNCHRONOUS,
  await: SYNCHRONOUS,
  'sequence, mapping or class patterns': 'Match plain values, or use if and elif.',
  'except*': 'Use a plain except.',
  'complex numbers': undefined,
};

/** In CPython these lead to frames and code, and from there out of any sandbox. */
const INTERNAL_ATTRIBUTES = new Set(
  `f_back f_builtins f_code f_globals f_locals func_code func_globals co_code _co_code_adaptive mro tb_frame
  gi_code gi_frame gi_yieldfrom cr_await cr_code cr_frame ag_await ag_code ag_frame`.split(/\s+/),
);

export function refusal(at: Position, feature: keyof typeof HINTS): Problem {
  return problemAt(at, `A script may not use ${feature}`, HINTS[feature]);
}

export function nameRefusal(at: Position, name: string): Problem | undefined {
  if (!name.startsWith('__') || !name.endsWith('__') || name === '__') return undefined;
  return problemAt(at, `A script may not use the name ${name}, with its double underscores`);
}

export function attributeRefusal(at: Position, name: string): Problem | undefined {
  if (!INTERNAL_ATTRIBUTES.has(name)) return nameRefusal(at, name);
  return problemAt(at, `A script may not use the attribute ${name}, which belongs to the interpreter`);
}

/** `use` is `del`, `for`, or the operator of the assignment. */
export function dotRefusal(node: NodeOf<'attribute'>, use: string): Problem {
  const lines = node.ownerText.split('\n').map((line) => line.trim());
  const spelling = `${lines.join(' ')}['${node.name}']`;
  if (use === 'del') return problemAt(node, `Cannot delete .${node.name} with a dot: write del ${spelling}`);
  const statement = use === 'for' ? `for ${spelling} in ...` : `${spelling} ${use} ...`;
  return problemAt(node, `Cannot assign to .${node.name} with a dot: write ${statement}`);
}
