// Finds the element of a tour's step, and does there what the step says.
import type { Step } from './tours.js';

const CONTAINS = /:contains\(\s*(?:"([^"]*)"|'([^']*)'|([^)]*))\s*\)/g;
const POSITION = /:(?:(first)|(last)|eq\((\d+)\))(?![\w-])/;

/** CSS cannot select by text, so the elements that hold it are marked for the time of one search. */
function withMarks(trigger: string, search: (selector: string) => Element[]): Element[] {
  const marked: [Element, string][] = [];
  const selector = trigger.replace(CONTAINS, (_whole, double, single, bare, offset) => {
    const [text, mark] = [String(double ?? single ?? bare).toLowerCase(), `data-tour-${offset}`];
    for (const element of document.querySelectorAll('body, body *'))
      if (element.textContent.toLowerCase().includes(text)) marked.push([element, mark]);
    return `[${mark}]`;
  });
  for (const [element, mark] of marked) element.setAttribute(mark, '');
  try {
    return search(selector);
  } finally {
    for (const [element, mark] of marked) element.removeAttribute(mark);
  }
}

function select(root: ParentNode, selector: string): Element[] {
  const position = POSITION.exec(selector);
  const found = [...root.querySelectorAll(selector.slice(0, position?.index))].filter((one) => one.checkVisibility());
  if (!position) return found;
  const chosen = found.at(position[2] ? -1 : Number(position[3] ?? 0));
  const rest = selector.slice(position.index + position[0].length);
  if (!chosen) return [];
  return rest.trim() ? select(chosen, `:scope${rest}`) : [chosen];
}

/** The first visible element that matches. Beyond CSS it knows `:contains()`, `:first`, `:last`, `:eq()` and `:visible`. */
export function findTrigger({ trigger }: Step): HTMLElement | undefined {
  return withMarks(trigger, (selector) => select(document, selector.replaceAll(':visible', '')))[0] as HTMLElement;
}

/** `edit Villa && press Enter` as its verbs and what follows each. */
function commandsOf({ run }: Step): [verb: string, argument: string][] {
  const commands = typeof run === 'string' ? run.split('&&') : [];
  return commands.map((command) => {
    const [, verb = '', argument = ''] = /^\s*(\w*)\s*(.*?)\s*$/s.exec(command) ?? [];
    return [verb, argument];
  });
}

function type(element: HTMLElement, text: string): void {
  const selector = 'input, textarea, select';
  const control = (element.matches(selector) ? element : element.querySelector(selector)) as HTMLInputElement | null;
  if (!control) throw new Error('there is nothing to type in');
  control.focus();
  control.value = text;
  for (const name of ['input', 'change']) control.dispatchEvent(new Event(name, { bubbles: true }));
}

const VERBS: Record<string, (element: HTMLElement, argument: string) => unknown> = {
  click: (element, selector) => (selector ? findTrigger({ trigger: selector }) : element)?.click(),
  edit: type,
  fill: type,
  select: type,
  text: type,
  press: (element, key) =>
    element.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, cancelable: true })),
};

/** The event with which a user completes the step. */
export function endingEvent(step: Step): 'change' | 'click' {
  return commandsOf(step).some(([verb]) => VERBS[verb] === type) ? 'change' : 'click';
}

/** A step with no `run` only waits for its element. */
export async function takeStep(step: Step, element: HTMLElement): Promise<void> {
  if (typeof step.run === 'function') await step.run.call({ anchor: element });
  for (const [verb, argument] of commandsOf(step)) {
    if (!Object.hasOwn(VERBS, verb)) throw new Error(`the console cannot "${verb}"`);
    VERBS[verb]?.(element, argument);
  }
}
