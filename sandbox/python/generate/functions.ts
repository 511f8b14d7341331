// What opens a frame: functions and comprehensions.
import { layoutOf } from '../signature.js';
import type { Form, NodeOf, StatementOf } from '../syntax.js';
import { type Frame, quote } from './frame.js';
import { condition } from './operators.js';
import { iteration } from './variables.js';

function generator(frame: Frame, name: string, body: string): string {
  return `return new ${frame.use('PyGenerator')}(${quote(name)}, (function* () {\n${body}\n})());`;
}

export function makeFunction(
  frame: Frame,
  node: NodeOf<'lambda'> | StatementOf<'def'>,
  writeStatements: (inner: Frame) => string,
): string {
  const name = frame.qualifier + (node.kind === 'def' ? node.name : '<lambda>');
  const { signature, named, order } = layoutOf(name, node.parameters);
  const defaults = named.map(({ fallback }) => (fallback ? frame.expression(fallback) : 'undefined'));
  const inner = frame.enter(node, `${name}.<locals>.`);
  const body = inner.body(writeStatements(inner), node.line);
  const code = inner.scope.isGenerator ? generator(frame, name, body) : body;
  const run = `(${order.map((parameter) => `v_${parameter}`).join(', ')}) => {\n${code}\n}`;
  return `new ${frame.use('PyFunction')}(${JSON.stringify(signature)}, [${defaults.join(', ')}], ${run})`;
}

function emptyResult(frame: Frame, form: Form): string {
  return form === 'list' ? '[]' : `new ${frame.use(form === 'set' ? 'PySet' : 'PyDict')}()`;
}

function produce(frame: Frame, { form, key, element }: NodeOf<'comprehension'>): string {
  const value = frame.expression(element);
  if (key) return `result.set(${frame.expression(key)}, ${value}, line = ${key.line});`;
  if (form === 'set') return `result.add(${value}, line = ${element.line});`;
  return form === 'list' ? `result.push(${value});` : `yield ${value};`;
}

/** The first iterable is evaluated at once and in the outer frame; all else runs in a function of its own. */
export function comprehension(frame: Frame, node: NodeOf<'comprehension'>): string {
  const { form, clauses, line } = node;
  const first = frame.invoke('iteratorOf', [frame.expression(clauses[0].iterable)], line);
  const inner = frame.enter(node, frame.qualifier);
  const loops = clauses.reduceRight(
    (body, { target, iterable, conditions }, i) => {
      const iterator = i === 0 ? 'first' : inner.invoke('iteratorOf', [inner.expression(iterable)], iterable.line);
      const filters = conditions.map((test) => `if (!${condition(inner, test)}) continue;\n`);
      return iteration(inner, iterator, target, filters.join('') + body);
    },
    produce(inner, node),
  );
  const code =
    form === 'generator'
      ? generator(frame, `${frame.qualifier}<genexpr>`, inner.body(loops, line))
      : inner.body(`const result = ${emptyResult(frame, form)};\n${loops}\nreturn result;`, line);
  return `((first) => {\n${code}\n})(${first})`;
}
