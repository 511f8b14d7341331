// Follows records through a script. Wherever a name may hold one thing or another, nothing is known of it.
import { childrenOf } from '../../../sandbox/python/children.js';
import type { Node, Statement, StatementOf } from '../../../sandbox/python/syntax.js';
import { bind, follow, innerScene, type Scene } from './expressions.js';
import type { Inquiry } from './inquiry.js';
import type { MethodRule } from './methods.js';
import { either, itemOf, namesBoundIn, nodesIn, type Variables } from './shapes.js';

interface Stage extends Scene {
  /** The given names that the script never changes, which are all that a function can be sure of. */
  constants: Variables;
}

function branch(stage: Stage): Stage {
  return { ...stage, ...innerScene(stage) };
}

function forget(stage: Stage, nodes: readonly Node[]): void {
  for (const name of namesBoundIn(nodes)) stage.variables.set(name, undefined);
}

function followIf(stage: Stage, { branches, otherwise }: StatementOf<'if'>): void {
  const ends = [...branches, { test: undefined, body: otherwise }].map(({ test, body }) => {
    follow(stage, test);
    return followBlock(branch(stage), body).variables;
  });
  for (const name of new Set(ends.flatMap((end) => [...end.keys()])))
    stage.variables.set(name, either(ends.map((end) => end.get(name))));
}

function followLoop(stage: Stage, node: StatementOf<'for' | 'while'>): void {
  const item = node.kind === 'for' ? itemOf(follow(stage, node.iterable)) : undefined;
  forget(stage, [node]);
  const inner = branch(stage);
  if (node.kind === 'for') bind(inner, node.target, item);
  else follow(inner, node.test);
  followBlock(inner, node.body);
  followBlock(branch(stage), node.otherwise);
}

function followTry(stage: Stage, node: StatementOf<'try'>): void {
  const guards = Number(node.handlers.length > 0);
  stage.inquiry.guards += guards;
  const after = followBlock(branch(stage), node.body);
  stage.inquiry.guards -= guards;
  followBlock(after, node.otherwise);
  forget(stage, [node]);
  for (const { body } of node.handlers) followBlock(branch(stage), body);
  followBlock(stage, node.final);
}

function followMatch(stage: Stage, node: StatementOf<'match'>): void {
  const subject = follow(stage, node.subject);
  forget(stage, [node]);
  for (const { values = [], guard, body } of node.cases) {
    for (const value of values) stage.inquiry.option(subject, value);
    follow(stage, guard);
    followBlock(branch(stage), body);
  }
}

function followFunction(stage: Stage, node: StatementOf<'def'>): void {
  const constants = new Map(stage.constants);
  for (const { name } of node.parameters) constants.delete(name);
  stage.variables.set(node.name, undefined);
  followBlock({ ...stage, constants, variables: new Map(constants) }, node.body);
}

function followAssignment(stage: Stage, node: StatementOf<'assign' | 'augment'>): void {
  const value = follow(stage, node.value);
  if (node.kind === 'augment') {
    const before = follow(stage, node.target);
    if (node.target.kind === 'name') bind(stage, node.target, itemOf(either([before, value])));
    return;
  }
  // A script that keeps a list of records in a variable often goes on to check its length.
  for (const target of node.targets) bind(stage, target, itemOf(value) ?? value, node.value);
}

function followBlock(stage: Stage, statements: readonly Statement[]): Stage {
  for (const node of statements) {
    if (node.kind === 'assign' || node.kind === 'augment') followAssignment(stage, node);
    else if (node.kind === 'if') followIf(stage, node);
    else if (node.kind === 'for' || node.kind === 'while') followLoop(stage, node);
    else if (node.kind === 'try') followTry(stage, node);
    else if (node.kind === 'match') followMatch(stage, node);
    else if (node.kind === 'def') followFunction(stage, node);
    else if (node.kind === 'delete') forget(stage, [node]);
    else for (const child of childrenOf(node)) follow(stage, child);
  }
  return stage;
}

export function followScript(
  inquiry: Inquiry,
  body: readonly Statement[],
  given: Variables,
  methods: ReadonlyMap<string, MethodRule>,
): void {
  const changing = nodesIn(body).flatMap((node) => {
    if (node.kind === 'walrus') return [node.name];
    return node.kind === 'declare' ? node.names : [];
  });
  const constants = new Map(given);
  for (const name of namesBoundIn(body)) constants.delete(name);
  followBlock({ inquiry, methods, volatile: new Set(changing), constants, variables: new Map(given) }, body);
}
