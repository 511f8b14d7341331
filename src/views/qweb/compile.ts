import { suggestion } from '../../orm/errors.js';
import { childNodes, type Element, isElement, isText, type Node } from '../xml.js';
import { DIRECTIVES } from './directives/index.js';
import { Program, placeOf } from './program.js';
import { COMPUTED_ATTRIBUTE, writeTagged } from './tags.js';

/** These are for caches, editors and translators. */
const WITHOUT_EFFECT = /^t-(name|key|cache|nocache(-.+)?|translation|ignore|debug|placeholder|thumbnail|snippet)$/;
const NAMES = DIRECTIVES.flatMap((directive) => directive.names);

/** A `<t>` on a line of its own leaves no empty line behind, which matters in plain text. */
function fillsItsLine(node: Node | null): boolean {
  if (!node || !isElement(node) || node.tagName !== 't') return false;
  if (['t-out', 't-esc', 't-raw', 't-field', 't-call'].some((name) => node.hasAttribute(name))) return false;
  const after = node.hasAttribute('t-set') ? [node.nextSibling] : [node.firstChild, node.nextSibling];
  return after.every((next) => next && isText(next) && /^[ \t]*\n/.test(next.nodeValue ?? ''));
}

function endsBlock(node: Node): boolean {
  const parent = node.parentNode;
  return !node.nextSibling && fillsItsLine(parent) && !(parent as Element).hasAttribute('t-set');
}

class Compiler {
  readonly program = new Program();
  readonly #adopted = new Set<Node>();

  element(element: Element): void {
    this.#warnOfUnknown(element);
    this.#apply(element, 0);
  }

  #apply(element: Element, first: number): void {
    const { program } = this;
    const index = DIRECTIVES.findIndex(
      ({ names }, at) => at >= first && names.some((one) => element.hasAttribute(one)),
    );
    const content = (): void => this.#content(element);
    const tagged = (body: () => void): void => writeTagged(program, element, body);
    const rest = (): void => this.#apply(element, index + 1);
    const adopt = (sibling: Element): void => this.#adopt(sibling);
    if (index < 0) tagged(content);
    else DIRECTIVES[index]?.compile({ program, element, content, tagged, rest, adopt });
  }

  #adopt(sibling: Element): void {
    this.#adopted.add(sibling);
    for (let node = sibling.previousSibling; node && !isElement(node); node = node.previousSibling)
      this.#adopted.add(node);
    this.element(sibling);
  }

  /** Text is written as XML gave it, so `&amp;copy;` spells an entity of HTML. */
  #content(element: Element): void {
    for (const node of childNodes(element)) {
      if (this.#adopted.has(node)) continue;
      if (isElement(node)) this.element(node);
      if (!isText(node)) continue;
      const text = node.nodeValue ?? '';
      this.program.write(fillsItsLine(node.nextSibling) || endsBlock(node) ? text.replace(/\n[ \t]*$/, '') : text);
    }
  }

  #warnOfUnknown(element: Element): void {
    const applied = DIRECTIVES.filter(({ names }) => names.some((name) => element.hasAttribute(name)));
    for (const { name } of Array.from(element.attributes)) {
      if (!name.startsWith('t-') || WITHOUT_EFFECT.test(name) || COMPUTED_ATTRIBUTE.test(name)) continue;
      if (applied.some(({ names, reads }) => names.includes(name) || reads?.test(name))) continue;
      const message = `The attribute ${name} has no effect here.`;
      this.program.warnings.push({ ...placeOf(element, name), message, hint: suggestion(name, NAMES) });
    }
  }
}

/** Never throws: the program lists its faults. */
export function compileTemplate(root: Element): Program {
  const compiler = new Compiler();
  compiler.element(root);
  return compiler.program;
}
