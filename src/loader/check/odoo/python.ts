// The Python that Odoo 18 refuses. It judges a script by its byte code, so the rules are about syntax.
import { childrenOf } from '../../../../sandbox/python/children.js';
import { parsePython } from '../../../../sandbox/python/parser.js';
import type { Scope } from '../../../../sandbox/python/scope.js';
import type { Node } from '../../../../sandbox/python/syntax.js';
import { builtins } from '../../../../sandbox/runtime/python/builtins.js';
import type { Role, Site } from '../scripts.js';
import { nodesIn } from '../shapes.js';

export interface Objection {
  line: number;
  /** It completes "Odoo 18 …". */
  verdict: string;
  hint?: string;
}

const words = (text: string): string[] => text.split(/\s+/);

const BUILTINS =
  words(`bytes str unicode bool int float enumerate dict list tuple map abs min max sum reduce filter sorted
  round len repr set all any ord chr divmod isinstance range xrange zip Exception`);

const GIVEN: Record<Role, string[]> = { action: ['UserError'], compute: [], domain: [] };

/** The constructs that are refused wherever they stand. */
function constructOf(node: Node): Omit<Objection, 'line'> | undefined {
  const refuses = (what: string, hint: string): Omit<Objection, 'line'> => ({ verdict: `refuses ${what}`, hint });
  const spreads = (items: Node[]): boolean => items.some(({ kind }) => kind === 'starred');
  if (node.kind === 'assert') return refuses('assert', 'Use if and raise.');
  if (node.kind === 'declare') return refuses(node.reach, 'Pass the value in, and return the result.');
  if (node.kind === 'yield-from') return refuses('yield from', 'Use a loop.');
  if (node.kind === 'unpack' && node.star !== undefined)
    return refuses('a starred name in an assignment', 'Use slices.');
  if (node.kind === 'tuple' && spreads(node.items)) return refuses('* inside a tuple', 'Build a list.');
  if (node.kind === 'call' && node.args.length > 1 && spreads(node.args))
    return refuses('* beside other arguments', 'Put them all in one list: f(*[a, *others]).');
  if (node.kind === 'delete' && nodesIn([node.target]).some(({ kind }) => kind === 'subscript'))
    return refuses('del of an item', 'Use pop().');
  if ((node.kind === 'name' || node.kind === 'attribute') && node.name.includes('__'))
    return refuses(`the name ${node.name}, with its two underscores`, 'Rename it.');
  return undefined;
}

/** What is evaluated outside the scope that the node opens. */
function outerPartsOf(node: Node): Node[] {
  if (node.kind === 'comprehension') return [node.clauses[0].iterable];
  if (node.kind !== 'def' && node.kind !== 'lambda') return [];
  return [
    ...node.parameters.flatMap(({ fallback }) => fallback ?? []),
    ...(node.kind === 'def' ? node.decorators : []),
  ];
}

function closuresIn(node: Node, scope: Scope, scopes: Map<Node, Scope>): Objection[] {
  const owner = node.kind === 'name' ? scope.ownerOf(node.name) : undefined;
  if (node.kind === 'name' && owner && owner !== scope) {
    const verdict = `refuses closures, and ${node.name} belongs to the ${owner.kind} around this ${scope.kind}`;
    const hint = `Use a plain loop, or hand it over as a default: lambda one, ${node.name}=${node.name}: ...`;
    return [{ line: node.line, verdict, hint }];
  }
  if (node.kind === 'walrus' && scope.kind === 'comprehension')
    return [{ line: node.line, verdict: 'refuses := inside a comprehension', hint: 'Use a plain loop.' }];
  const outer = outerPartsOf(node);
  return childrenOf(node).flatMap((child) =>
    closuresIn(child, (!outer.includes(child) && scopes.get(node)) || scope, scopes),
  );
}

/** Odoo strips the ends of a script, which takes the margin off its first line alone. */
function indentation({ code, body }: Site): Objection[] {
  const firstLine = code.slice(0, code.search(/\S/)).split('\n').length;
  const lines = code.split('\n');
  const indented = body.find(({ line }) => line > firstLine && /^\s/.test(lines[line - 1] ?? ''));
  const alone = indented && !lines[indented.line - 1]?.slice(0, indented.column - 1).trim();
  const hint = "Start its lines at the file's left edge.";
  return indented && alone
    ? [{ line: indented.line, verdict: 'refuses a script that is indented as a whole', hint }]
    : [];
}

export function objectionsToScript(site: Site): Objection[] {
  if (site.javascript) return [{ line: 1, verdict: 'runs no JavaScript scripts', hint: 'Write it in Python.' }];
  const parsed = parsePython(site.code, 'exec');
  if (!parsed.ok || site.role === 'domain') return [];
  const { module, scopes, globals } = parsed.analysis;
  const { body } = parsed.tree;
  const absent = globals.filter(({ name }) => builtins.has(name) && ![...BUILTINS, ...GIVEN[site.role]].includes(name));
  const exceptions = site.role === 'action' ? 'It has only UserError and Exception.' : 'A compute has only Exception.';
  return [
    ...indentation(site),
    ...nodesIn(body).flatMap((node) =>
      [constructOf(node) ?? []].flat().map((found) => ({ ...found, line: node.line })),
    ),
    ...body.flatMap((node) => closuresIn(node, module, scopes)),
    ...absent.map(({ name, line }) => {
      const hint = /(Error|Warning|Denied|Iteration|Exception)$/.test(name) ? exceptions : undefined;
      return { line, verdict: `does not give scripts the name ${name}`, hint };
    }),
  ];
}
