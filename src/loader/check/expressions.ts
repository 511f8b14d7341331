// Follows records through an expression.
import { childrenOf } from '../../../sandbox/python/children.js';
import type { Expression, Node, NodeOf, Target } from '../../../sandbox/python/syntax.js';
import { RECORD_PROPERTIES } from '../../orm/scripts/record-members.js';
import { checkDomain } from './arguments.js';
import type { Inquiry } from './inquiry.js';
import { type MethodRule, OWN_MEMBERS } from './methods.js';
import {
  ENV,
  either,
  itemOf,
  itemsOf,
  namesOfTarget,
  type Records,
  recordsOf,
  type Shape,
  textOf,
  type Variables,
} from './shapes.js';

/** One place in a script. */
export interface Scene {
  inquiry: Inquiry;
  variables: Variables;
  methods: ReadonlyMap<string, MethodRule>;
  /** Names that may change at any moment, through `global`, `nonlocal` or `:=`. */
  volatile: ReadonlySet<string>;
}

const ENVIRONMENT_RECORDS = new Map(
  Object.entries({ user: 'res.users', company: 'res.company', companies: 'res.company' }),
);

export function innerScene(scene: Scene): Scene {
  return { ...scene, variables: new Map(scene.variables) };
}

export function bind(scene: Scene, target: Target, shape: Shape, value?: Expression): void {
  for (const name of namesOfTarget(target)) scene.variables.set(name, target.kind === 'name' ? shape : undefined);
  if (target.kind !== 'subscript') return;
  const [owner, name] = [follow(scene, target.owner), textOf(target.key)];
  follow(scene, target.key);
  const field = owner?.kind === 'records' && name ? scene.inquiry.field(owner.model, name, target.line) : undefined;
  if (field) scene.inquiry.written(field, value);
}

/** Scripts have the module `datetime`, and these belong to the class in it. */
function checkDatetime(inquiry: Inquiry, name: string, line: number): void {
  if (!/^(now|utcnow|today|strptime|strftime|combine|fromisoformat|fromtimestamp)$/.test(name)) return;
  const message = `The module datetime has no ${name}.`;
  inquiry.remark({ severity: 'error', code: 'unknown-name', line, message, hint: `Write datetime.datetime.${name}.` });
}

function member({ inquiry, methods }: Scene, owner: Shape, name: string, line: number, noun = 'field'): Shape {
  if (owner?.kind === 'datetime') checkDatetime(inquiry, name, line);
  if (owner?.kind === 'env') return recordsOf(inquiry.env.registry.models.get(ENVIRONMENT_RECORDS.get(name) ?? ''));
  if (owner?.kind !== 'records') return undefined;
  if (name === 'env') return ENV;
  if (name === '_origin') return owner;
  const { model } = owner;
  const others = [...model.methods.keys(), ...methods.keys(), ...RECORD_PROPERTIES.keys(), ...OWN_MEMBERS];
  if (name === 'id' || (!model.fields.has(name) && others.includes(name))) return undefined;
  const field = inquiry.field(model, name, line, others, noun);
  return field && inquiry.read(owner, field, line);
}

function subscript(scene: Scene, node: NodeOf<'subscript'>): Shape {
  const [owner, name] = [follow(scene, node.owner), textOf(node.key)];
  follow(scene, node.key);
  if (owner?.kind === 'env') return name ? scene.inquiry.model(name, node.line) : undefined;
  if (owner?.kind !== 'records') return undefined;
  if (name) return member(scene, owner, name, node.line);
  return ['int', 'unary', 'slice'].includes(node.key.kind) ? itemOf(owner) : undefined;
}

/** Gives what the function returns. */
function followLambda(scene: Scene, node: NodeOf<'lambda'>, given: Shape): Shape {
  const inner = innerScene(scene);
  for (const [index, { name, fallback }] of node.parameters.entries()) {
    follow(scene, fallback);
    inner.variables.set(name, index ? undefined : given);
  }
  return follow(inner, node.body);
}

function recordsCall(scene: Scene, owner: Records, name: string, node: NodeOf<'call'>): Shape {
  const { takes = {}, gives, visits } = scene.methods.get(name) ?? {};
  const [first] = [...node.args, ...node.keywords.map(({ value }) => value)].map((given) =>
    visits && given.kind === 'lambda' ? followLambda(scene, given, itemOf(owner)) : follow(scene, given),
  );
  // What a search looks at is not reached from `self`.
  const subject = gives === 'some' || visits ? owner : { ...owner, path: undefined };
  for (const [index, [parameter, check]] of Object.entries(takes).entries()) {
    const given = node.args[index] ?? node.keywords.find((keyword) => keyword.name === parameter)?.value;
    check?.(scene.inquiry, subject, given);
  }
  if (name === 'mapped') {
    const path = textOf(node.args[0]);
    const result = path ? scene.inquiry.follow(owner, path, node.line) : first;
    return node.args[0]?.kind === 'lambda' || path ? itemOf(result) : undefined;
  }
  return gives && { same: owner, some: itemOf(owner), others: recordsOf(owner.model) }[gives];
}

function call(scene: Scene, node: NodeOf<'call'>): Shape {
  const { callee, args, keywords } = node;
  const isMethod = callee.kind === 'attribute';
  const owner = follow(scene, isMethod ? callee.owner : callee);
  if (isMethod) member(scene, owner, callee.name, callee.nameLine, 'method');
  if (isMethod && owner?.kind === 'records') return recordsCall(scene, owner, callee.name, node);
  for (const given of [...args, ...keywords.map(({ value }) => value)]) follow(scene, given);
  const xmlid = args.length === 1 && !keywords.length ? textOf(args[0]) : undefined;
  if (!isMethod || owner?.kind !== 'env' || callee.name !== 'ref' || !xmlid) return undefined;
  return scene.inquiry.reference(xmlid, node.line);
}

function comprehension(scene: Scene, node: NodeOf<'comprehension'>): Shape {
  const inner = innerScene(scene);
  for (const { target, iterable, conditions } of node.clauses) {
    bind(inner, target, itemOf(follow(inner, iterable)));
    for (const condition of conditions) follow(inner, condition);
  }
  follow(inner, node.key);
  follow(inner, node.element);
  return undefined;
}

function compare(scene: Scene, { left, steps }: NodeOf<'compare'>): Shape {
  const shape = follow(scene, left);
  for (const { right } of steps) follow(scene, right);
  const [{ operator = '', right = undefined } = {}] = steps;
  if (operator === '==' || operator === '!=') {
    scene.inquiry.option(shape, right);
    if (shape?.kind === 'records') scene.inquiry.textForRecord(shape.model, right);
  }
  if (operator.endsWith('in')) for (const item of itemsOf(right)) scene.inquiry.option(shape, item);
  return undefined;
}

/** A dictionary with a `res_model` and a `type` of window action names a model, and perhaps a domain for it. */
function dictionary(scene: Scene, node: NodeOf<'dict'>): Shape {
  for (const child of childrenOf(node)) follow(scene, child);
  const entry = (name: string): Expression | undefined => node.entries.find(({ key }) => textOf(key) === name)?.value;
  const [model, name] = [entry('res_model'), textOf(entry('res_model'))];
  if (!model || !name || textOf(entry('type')) !== 'ir.actions.act_window') return undefined;
  const records = scene.inquiry.model(name, model.line);
  if (records) checkDomain(scene.inquiry, records, entry('domain'));
  return undefined;
}

/** Checks all the names in an expression, and gives what is known of its value. */
export function follow(scene: Scene, node: Node | undefined): Shape {
  const all = (nodes: Node[]): Shape[] => nodes.map((one) => follow(scene, one));
  if (!node) return undefined;
  switch (node.kind) {
    case 'name':
      return scene.volatile.has(node.name) ? undefined : scene.variables.get(node.name);
    case 'attribute':
      return member(scene, follow(scene, node.owner), node.name, node.nameLine);
    case 'subscript':
      return subscript(scene, node);
    case 'call':
      return call(scene, node);
    case 'comprehension':
      return comprehension(scene, node);
    case 'compare':
      return compare(scene, node);
    case 'dict':
      return dictionary(scene, node);
    case 'lambda':
      return void followLambda(scene, node, undefined);
    case 'conditional':
      follow(scene, node.test);
      return either(all([node.whenTrue, node.whenFalse]));
    case 'boolean':
    case 'binary':
      return itemOf(either(all(childrenOf(node))));
    default:
      return void all(childrenOf(node));
  }
}
