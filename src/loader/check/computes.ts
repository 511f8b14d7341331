// What a compute must do: depend on all that it reads, and assign its field on every record.
import type { Node, Statement, StatementOf } from '../../../sandbox/python/syntax.js';
import type { Field } from '../../orm/fields/field.js';
import type { Model } from '../../orm/model.js';
import type { Inquiry, Remark } from './inquiry.js';
import { nodesIn, textOf } from './shapes.js';

/** These never change. */
const FIXED = /(^|\.)(id|create_date|create_uid)$/;
const INDIRECTION_LIMIT = 4;

/** What the field at the end of a path depends on in its turn, as paths from the same start. */
function inputsOf(model: Model, path: string): string[] {
  const prefix = path.slice(0, path.lastIndexOf('.') + 1);
  return (model.path(path).at(-1)?.dependencyPaths() ?? []).map((input) => prefix + input);
}

function withPrefixes(path: string): string[] {
  return path.split('.').map((_, index, names) => names.slice(0, index + 1).join('.'));
}

/** Every path whose change makes the field compute again. */
function watchedPaths(field: Field): Set<string> {
  const watched = new Set<string>();
  let level = field.dependencyPaths().flatMap(withPrefixes);
  for (let depth = 0; depth < INDIRECTION_LIMIT; depth++) {
    const fresh = [...new Set(level)].filter((path) => !watched.has(path));
    for (const path of fresh) watched.add(path);
    level = fresh.flatMap((path) => inputsOf(field.model, path)).flatMap(withPrefixes);
  }
  return watched;
}

export function missingDependencies(field: Field, { reads }: Inquiry): Remark[] {
  const watched = watchedPaths(field);
  const covered = (path: string, depth = 0): boolean => {
    if (watched.has(path) || path === field.name || FIXED.test(path)) return true;
    const inputs = depth < INDIRECTION_LIMIT ? inputsOf(field.model, path) : [];
    return inputs.length > 0 && inputs.every((input) => covered(input, depth + 1));
  };
  // A value that is not stored is computed at each read, so only an open form can fall behind.
  const missing = [...reads].filter(([path]) => !covered(path) && (field.store || !path.includes('.')));
  const longest = missing.filter(([path]) => !missing.some(([other]) => other.startsWith(`${path}.`)));
  const effect = field.store ? 'the stored value will not follow its changes' : 'a form will not follow its changes';
  const all = [...field.dependencyPaths(), ...longest.map(([path]) => path)].join(',');
  return longest.map(([path, line]) => ({
    severity: 'warning',
    code: 'depends-missing',
    line,
    message: `The compute reads ${path}, which is not in the depends of ${field.name}, so ${effect}.`,
    hint: `Write <field name="depends">${all}</field>.`,
  }));
}

/** Whether the node itself sets the field, or does something that might. */
function mayAssign(node: Node, name: string): boolean {
  if (node.kind === 'call') return node.callee.kind === 'attribute' && /^(write|update)$/.test(node.callee.name);
  const targets = node.kind === 'assign' ? node.targets : node.kind === 'augment' ? [node.target] : [];
  return nodesIn(targets).some((one) => one.kind === 'subscript' && (textOf(one.key) ?? name) === name);
}

const assignsWithin = (nodes: readonly Node[], name: string): boolean =>
  nodesIn(nodes).some((node) => mayAssign(node, name));

/** How a block can end without the field being assigned: by running to its end, or by leaving the loop's round. */
type Gap = 'through' | 'leaves' | undefined;

function gapOfStatement(node: Statement, name: string): Gap {
  if (node.kind === 'continue' || node.kind === 'break') return 'leaves';
  if (node.kind === 'raise') return undefined;
  if (node.kind === 'for') return gapOf(node.otherwise, name);
  if (node.kind !== 'if') return assignsWithin([node], name) ? undefined : 'through';
  const gaps = [...node.branches.map(({ body }) => body), node.otherwise].map((body) => gapOf(body, name));
  return gaps.includes('leaves') ? 'leaves' : gaps.find(Boolean);
}

function gapOf(statements: readonly Statement[], name: string): Gap {
  for (const node of statements) {
    const gap = gapOfStatement(node, name);
    if (gap !== 'through') return gap;
  }
  return 'through';
}

function isLoopOverSelf(node: Statement | undefined): node is StatementOf<'for'> {
  return node?.kind === 'for' && node.iterable.kind === 'name' && node.iterable.name === 'self';
}

/** It judges only the usual form: one loop over `self` that holds every assignment. */
export function missingAssignment({ name, store }: Field, body: readonly Statement[]): Remark[] {
  const remark = (line: number, message: string, hint: string): Remark[] => [
    { severity: 'warning', code: 'compute-unassigned', line, message, hint },
  ];
  const [only, another] = body.filter((node) => assignsWithin([node], name));
  if (!only) return remark(body[0]?.line ?? 1, `The compute never assigns ${name}.`, `Write record['${name}'] = ...`);
  if (another || !isLoopOverSelf(only) || !gapOf(only.body, name)) return [];
  const effect = store ? 'which then keep their old value' : 'which then have no value';
  return remark(
    only.line,
    `The compute may not assign ${name} on some records, ${effect}.`,
    'Assign it in every branch, or first of all in the loop.',
  );
}
