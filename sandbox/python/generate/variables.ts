// Reading, assigning and deleting. A variable that holds `undefined` is unbound.
import type { Target } from '../syntax.js';
import { type Frame, quote } from './frame.js';

export function variable(frame: Frame, name: string): string {
  return frame.scope.ownerOf(name) ? `v_${name}` : `g_${name}`;
}

export function load(frame: Frame, name: string, line: number): string {
  const owner = frame.scope.ownerOf(name);
  const own = variable(frame, name);
  if (owner) {
    const complain = frame.invoke(owner === frame.scope ? 'unboundLocal' : 'unboundFree', [quote(name)], line);
    return `(${own} !== undefined ? ${own} : ${complain})`;
  }
  const lookUp = frame.invoke('loadGlobal', ['scope', quote(name)], line);
  // A global that the script never assigns is looked up once.
  return `(${own} !== undefined ? ${own} : ${frame.unit.analysis.assigned.has(name) ? lookUp : `${own} = ${lookUp}`})`;
}

/** Statements that evaluate `value`, and only then the parts of the target. */
export function assign(frame: Frame, target: Target, value: string): string {
  if (target.kind === 'name') return `${variable(frame, target.name)} = ${value};`;
  const held = frame.fresh('value');
  if (target.kind === 'subscript') {
    const operands = [frame.expression(target.owner), frame.expression(target.key), held];
    return `{ const ${held} = ${value}; ${frame.invoke('storeItem', operands, target.line)}; }`;
  }
  const { targets, star, line } = target;
  const items =
    star === undefined
      ? frame.invoke('unpack', [value, `${targets.length}`], line)
      : frame.invoke('unpackStarred', [value, `${targets.length}`, `${star}`], line);
  return `{ const ${held} = ${items}; ${targets.map((part, i) => assign(frame, part, `${held}[${i}]`)).join(' ')} }`;
}

export function remove(frame: Frame, target: Target): string {
  if (target.kind === 'unpack') return target.targets.map((part) => remove(frame, part)).join(' ');
  if (target.kind === 'subscript') {
    return `${frame.invoke('deleteItem', [frame.expression(target.owner), frame.expression(target.key)], target.line)};`;
  }
  const { name, line } = target;
  const own = variable(frame, name);
  const isLocal = frame.scope.ownerOf(name) !== undefined;
  const check = isLocal ? load(frame, name, line) : frame.invoke('deleteGlobal', ['scope', quote(name), own], line);
  return `${check}; ${own} = undefined;`;
}

/** A loop over an iterator; `body` is statements. */
export function iteration(frame: Frame, iterator: string, target: Target, body: string): string {
  const [source, item] = [frame.fresh('source'), frame.fresh('item')];
  const advance = `line = ${target.line}; const ${item} = ${source}.step(); if (${item} === undefined) break;`;
  return `for (const ${source} = ${iterator};;) {\n${advance}\n${assign(frame, target, item)}\n${body}\n}`;
}
