// The Python expressions that a client evaluates against the record on screen.
import { childrenOf } from '../../../sandbox/python/children.js';
import { type Parsed, parsePython } from '../../../sandbox/python/parser.js';
import type { Expression, Node, Trees } from '../../../sandbox/python/syntax.js';
import { suggestion } from '../../orm/errors.js';
import type { Scope } from '../scope.js';
import type { Check, Site } from './site.js';

/** What an expression may name besides fields. */
const KNOWN_NAMES = new Set(
  `context uid self raw_value parent today now current_date context_today time datetime relativedelta dateutil
   true false null active_id active_ids active_model allowed_company_ids current_company_id
   abs all any bool dict float int len list max min round set sorted str sum tuple`.split(/\s+/),
);

const parsed = new Map<string, Parsed<Trees['eval']>>();

function parse(source: string): Parsed<Trees['eval']> {
  const result = parsed.get(source) ?? parsePython(source.trim(), 'eval');
  if (parsed.size > 5000) parsed.clear();
  parsed.set(source, result);
  return result;
}

/** The view that `parent` or `parent.parent` stands for. */
function scopeOf(node: Node, scope: Scope): Scope | undefined {
  if (node.kind === 'name') return node.name === 'parent' ? scope.parent : undefined;
  return node.kind === 'attribute' && node.name === 'parent' ? scopeOf(node.owner, scope)?.parent : undefined;
}

function readParentFields(node: Node, site: Site): void {
  if (node.kind === 'attribute' && node.name !== 'parent') {
    const outer = scopeOf(node.owner, site.scope);
    if (outer && site.field(node.name, outer.model)) site.use(node.name, outer);
  }
  for (const child of childrenOf(node)) readParentFields(child, site);
}

function readName(name: string, site: Site): void {
  const { model, parent } = site.scope;
  if (model.fields.has(name)) {
    site.use(name);
  } else if (name === 'user') {
    site.warn(
      `Record rules know the name user, but ${site.place} does not, so it will fail.`,
      'Use uid, the id of the user.',
    );
  } else if (!KNOWN_NAMES.has(name)) {
    const outer = parent?.model.fields.has(name) ? `Did you mean parent.${name}?` : undefined;
    site.fault(`The model ${model} has no field ${name}, which ${site.place} reads.`, {
      hint: outer ?? suggestion(name, [...model.fields.keys(), ...KNOWN_NAMES]),
      code: 'unknown-field',
      unknown: name,
    });
  }
}

/** Checks the syntax and the names, and gives the tree if there is one. */
export function readExpression(source: string, site: Site): Expression | undefined {
  if (!source.trim()) return undefined;
  const result = parse(source);
  if (!result.ok) {
    const { message = '', hint } = result.problems[0] ?? {};
    site.fault(`${message.replace(/\.$/, '')}, in ${site.place}.`, { hint, code: 'script' });
    return undefined;
  }
  const names = result.analysis.globals.map(({ name }) => name);
  for (const name of names) readName(name, site);
  if (names.includes('parent')) readParentFields(result.tree.value, site);
  return result.tree.value;
}

export function textOf(node: Expression | undefined): string | undefined {
  return node?.kind === 'constant' && typeof node.value === 'string' ? node.value : undefined;
}

export function itemsOf(node: Expression | undefined): Expression[] | undefined {
  return node?.kind === 'list' || node?.kind === 'tuple' ? node.items : undefined;
}

/** The entries of a dict whose keys are written out. */
export function entriesOf(node: Expression | undefined): Map<string, Expression> {
  const entries = node?.kind === 'dict' ? node.entries : [];
  return new Map(entries.map(({ key, value }) => [textOf(key) ?? '', value]));
}

/** The text that the source of a dict, such as a context, has under a key. */
export function textEntry(source: string | undefined, key: string): string | undefined {
  const result = source?.includes(key) ? parse(source) : undefined;
  return result?.ok ? textOf(entriesOf(result.tree.value).get(key)) : undefined;
}

export const condition: Check = (value, site) => {
  const [first] = itemsOf(readExpression(value, site)) ?? [];
  if (!first || !(itemsOf(first) || /^[|&!]$/.test(textOf(first) ?? ''))) return;
  site.warn(
    `A list is always true, and ${site.place} is one.`,
    "Write an expression, such as x_state == 'done', instead of a domain.",
  );
};
