// What `position="attributes"` does.
import { enclosed, splitTopLevel } from './python-source.js';
import { attribute, descendants, type Element, lineOf, setAttribute, XmlError } from './xml.js';
import { isXmlName } from './xml-scanner.js';

const PYTHON_ATTRIBUTE = /^(invisible|column_invisible|readonly|required|t-if|t-elif|decoration-.*)$/;
const OPTIONS = /^(name|add|remove|separator|data-oe-.*)$/;

export function changeAttributes(target: Element, spec: Element): void {
  for (const change of descendants(spec).filter((element) => element.tagName === 'attribute')) {
    const name = attribute(change, 'name') ?? '';
    if (!isXmlName(name))
      throw new XmlError(`<attribute> needs the name of an attribute, not "${name}".`, lineOf(change));
    const unknown = [...change.attributes].find((option) => !OPTIONS.test(option.name));
    if (unknown) {
      throw new XmlError(
        `<attribute> takes name, add, remove and separator, but not "${unknown.name}".`,
        lineOf(change),
      );
    }
    const value = newValue(attribute(target, name) ?? '', name, change);
    if (value) setAttribute(target, name, value, lineOf(change));
    else target.removeAttribute(name);
  }
}

function newValue(current: string, name: string, change: Element): string {
  const add = attribute(change, 'add') ?? '';
  const remove = attribute(change, 'remove') ?? '';
  const text = change.textContent ?? '';
  if (!add && !remove) return text;
  if (text.trim()) throw new XmlError('An <attribute> with add or remove cannot also have text.', lineOf(change));
  const separator = attribute(change, 'separator');
  if (!PYTHON_ATTRIBUTE.test(name)) return changeList(current, add, remove, separator || ',');
  const operator = separator?.trim();
  if (operator === 'and' || operator === 'or') return changeExpression(current, add, remove, operator);
  throw new XmlError(
    `"${name}" is a Python expression, so it needs separator="and" or separator="or".`,
    lineOf(change),
  );
}

function changeList(current: string, add: string, remove: string, separator: string): string {
  const split = (text: string): string[] =>
    text
      .split(separator === ' ' ? /\s+/ : separator)
      .map((item) => item.trim())
      .filter(Boolean);
  const removed = new Set(split(remove));
  return [...split(current).filter((item) => !removed.has(item)), ...split(add)].join(separator);
}

function changeExpression(current: string, add: string, remove: string, operator: string): string {
  const kept = remove ? withoutOperand(current, bare(remove), operator) : current;
  if (!add) return kept;
  return kept ? `(${kept}) ${operator} (${add})` : add;
}

/** Also looks inside the brackets that earlier additions have put around the operands. */
function withoutOperand(expression: string, unwanted: string, operator: string, depth = 0): string {
  if (bare(expression) === unwanted) return '';
  if (depth > 50 || !expression.includes(unwanted)) return expression;
  const inner = enclosed(expression, '(');
  if (inner !== undefined) {
    const rest = withoutOperand(inner, unwanted, operator, depth + 1);
    return rest && `(${rest})`;
  }
  const operands = splitTopLevel(expression, operator);
  if (operands.length === 1) return expression;
  const run = splitTopLevel(unwanted, operator);
  const start = operands.findIndex((_, index) => run.every((operand, offset) => operands[index + offset] === operand));
  const kept =
    start >= 0
      ? operands.toSpliced(start, run.length)
      : operands.map((operand) => withoutOperand(operand, unwanted, operator, depth + 1));
  return kept.filter(Boolean).join(` ${operator} `);
}

function bare(expression: string): string {
  return enclosed(expression, '(') ?? expression.trim();
}
