import { type Element, isElement, isText, type Node } from '../../xml.js';
import type { Compiling, Directive } from './directive.js';

function isBranch(element: Element): boolean {
  return element.hasAttribute('t-elif') || element.hasAttribute('t-else');
}

/** The nearest element on one side, if only blanks and comments lie between. */
function neighbour(element: Element, side: 'nextSibling' | 'previousSibling'): Element | undefined {
  let node: Node | null = element[side];
  while (node && !isElement(node) && !(isText(node) && node.nodeValue?.trim())) node = node[side];
  return node && isElement(node) ? node : undefined;
}

function nextBranch(element: Element): Element | undefined {
  const next = neighbour(element, 'nextSibling');
  return next && isBranch(next) ? next : undefined;
}

/** A branch with a `t-if` of its own starts a new chain, which takes the branches after it. */
function compileCondition({ program, element, rest, adopt }: Compiling): void {
  program.block(`if ${program.expression(element, 't-if')}`, rest);
  for (let next = nextBranch(element); next; next = nextBranch(next)) {
    const sibling = next;
    const isLast = !sibling.hasAttribute('t-elif');
    program.block(isLast ? 'else' : `elif ${program.expression(sibling, 't-elif')}`, () => adopt(sibling));
    if (isLast || sibling.hasAttribute('t-if')) return;
  }
}

export const condition: Directive = { names: ['t-if'], compile: compileCondition };

/** The `t-if` before it compiles a branch, so this only checks that there is one. */
export const branch: Directive = {
  names: ['t-elif', 't-else'],
  compile: ({ program, element, rest }) => {
    const before = neighbour(element, 'previousSibling');
    const name = element.hasAttribute('t-elif') ? 't-elif' : 't-else';
    if (!before?.hasAttribute('t-if') && !before?.hasAttribute('t-elif'))
      program.refuse(element, name, `A ${name} must come right after an element with t-if or t-elif`);
    rest();
  },
};
