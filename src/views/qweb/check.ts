// What is checked when a template is saved.
import { throwAll, ValidationError } from '../../orm/errors.js';
import type { Recordset } from '../../orm/recordset.js';
import { parseArch } from '../arch.js';
import { attribute, children, descendants, type Element, lineOf, setAttribute } from '../xml.js';
import { compileTemplate } from './compile.js';
import { harmfulParts } from './harmless.js';
import { parseHtml } from './html-source.js';
import type { Fault } from './program.js';

const EXPRESSION = /^t-(if|elif|foreach|out|esc|raw|value|lang|options(-.+)?|att(-.+)?)$/;

function report(record: Recordset, field: string, faults: readonly Fault[], warnings: readonly Fault[] = []): void {
  for (const { message, hint, node } of warnings)
    record.env.transaction.loading?.warn(message, { field, hint, line: lineOf(node) });
  const errors = faults.map(
    ({ message, hint, node, text }) =>
      new ValidationError(`${message}, in ${text.replace(/\s+/g, ' ').slice(0, 200)}.`, {
        field,
        hint,
        line: lineOf(node),
        code: 'script',
      }),
  );
  throwAll(errors);
}

/** Leaves of a spec only what it adds. A `t-else` that it adds has its `t-if` in the parent view. */
function neutralize(spec: Element): void {
  for (const { name } of Array.from(spec.attributes)) spec.removeAttribute(name);
  const [first] = children(spec);
  if (spec.tagName === 'data') for (const child of children(spec)) neutralize(child);
  else if (first?.hasAttribute('t-else') || first?.hasAttribute('t-elif')) {
    const opening = spec.insertBefore(first.cloneNode(false), first) as Element;
    for (const { name } of Array.from(opening.attributes)) opening.removeAttribute(name);
    opening.setAttribute('t-if', 'True');
  }
}

function additions(specs: Element): Element {
  for (const change of descendants(specs).filter((element) => element.tagName === 'attribute')) {
    const name = attribute(change, 'name') ?? '';
    if (EXPRESSION.test(name)) setAttribute(change, 't-out', change.textContent ?? '', lineOf(change));
  }
  neutralize(specs);
  return specs;
}

/** Refuses a view whose own expressions or directives cannot compile. */
export function checkTemplateView(view: Recordset): void {
  const root = parseArch(view.text('arch') || '<t/>');
  const { faults, warnings } = compileTemplate(view.related('inherit_id').length ? additions(root) : root);
  report(view, 'arch', faults, warnings);
}

/** The same for a field with HTML. Unless the author is `trusted`, the template may only show fields. */
export function checkHtmlTemplate(record: Recordset, field: string, trusted: boolean): void {
  const root = parseHtml(record.sudo().text(field));
  const program = compileTemplate(root);
  const harmful = trusted ? [] : harmfulParts(record.env.registry, root, program);
  report(record, field, [...program.faults, ...harmful], program.warnings);
}
