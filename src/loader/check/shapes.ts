// What can be known of a value without running its script. `undefined` is a value of which nothing is known.
import { childrenOf } from '../../../sandbox/python/children.js';
import type { Node, Target } from '../../../sandbox/python/syntax.js';
import type { Field } from '../../orm/fields/field.js';
import type { Model } from '../../orm/model.js';

export interface Records {
  kind: 'records';
  model: Model;
  /** In a compute, the fields that lead to these records from `self`. */
  path?: readonly string[];
  /** Whether it is the kind of recordset that often holds several. */
  many?: boolean;
}

export type Shape = Records | { kind: 'env' } | { kind: 'datetime' } | { kind: 'value'; field: Field } | undefined;
export type Variables = Map<string, Shape>;

export const ENV: Shape = { kind: 'env' };

export function recordsOf(model: Model | undefined): Records | undefined {
  return model && { kind: 'records', model };
}

/** What a loop over it gives. */
export function itemOf(shape: Shape): Shape {
  return shape?.kind === 'records' ? { ...shape, many: false } : undefined;
}

/** What holds whichever of these a value is. */
export function either([first, ...others]: Shape[]): Shape {
  if (others.every((other) => other === first)) return first;
  if (first?.kind !== 'records') return undefined;
  if (!others.every((other) => other?.kind === 'records' && other.model === first.model)) return undefined;
  const samePath = others.every((other) => (other as Records).path?.join() === first.path?.join());
  return { kind: 'records', model: first.model, path: samePath ? first.path : undefined };
}

export function textOf(node: Node | undefined): string | undefined {
  return node?.kind === 'constant' && typeof node.value === 'string' ? node.value : undefined;
}

export function itemsOf(node: Node | undefined): Node[] {
  return node?.kind === 'list' || node?.kind === 'tuple' || node?.kind === 'set' ? node.items : [];
}

export function nodesIn(roots: readonly Node[]): Node[] {
  const found: Node[] = [];
  const visit = (node: Node): void => {
    found.push(node);
    for (const child of childrenOf(node)) visit(child);
  };
  for (const root of roots) visit(root);
  return found;
}

export function namesOfTarget(target: Target): string[] {
  if (target.kind === 'unpack') return target.targets.flatMap(namesOfTarget);
  return target.kind === 'name' ? [target.name] : [];
}

function namesBoundBy(node: Node): string[] {
  if (node.kind === 'assign') return node.targets.flatMap(namesOfTarget);
  if (node.kind === 'for' || node.kind === 'delete' || node.kind === 'augment') return namesOfTarget(node.target);
  if (node.kind === 'try') return node.handlers.flatMap(({ name }) => name ?? []);
  if (node.kind === 'match') return node.cases.flatMap(({ names }) => names);
  return node.kind === 'def' || node.kind === 'walrus' ? [node.name] : [];
}

/** The names that these statements may give a new value. */
export function namesBoundIn(roots: readonly Node[]): string[] {
  return nodesIn(roots).flatMap(namesBoundBy);
}
