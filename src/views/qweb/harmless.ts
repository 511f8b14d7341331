// What a user who may not write scripts may still write in a template: it can show fields, and can change nothing.
import { childrenOf } from '../../../sandbox/python/children.js';
import type { Node } from '../../../sandbox/python/syntax.js';
import type { Registry } from '../../orm/registry.js';
import { descendants, type Element } from '../xml.js';
import { type Fault, type Program, placeOf } from './program.js';

const words = (text: string): Set<string> => new Set(text.split(/\s+/));

/** None of these leads from a value to an environment or to a method of a model. `str.format` could. */
const PLAIN_ATTRIBUTES = words(`capitalize endswith join lower lstrip replace rstrip split splitlines startswith strip
  title upper zfill items keys values get filtered mapped sorted ids date datetime day days hour minute month now
  seconds strftime timedelta today weekday year`);
const REFUSED_NAMES = words('env request getattr hasattr type Markup');
const REFUSED_DIRECTIVES = ['t-call', 't-call-assets', 't-raw'];
const HINT = 'Others may show fields, and use conditions, loops and simple functions.';

function isPlainAttribute(registry: Registry, name: string): boolean {
  const models = [...registry.models.values()];
  if (models.some(({ methods }) => methods.has(name) && !methods.get(name)?.only)) return false;
  if (PLAIN_ATTRIBUTES.has(name)) return true;
  return !/^(env|format|format_map|sudo|with_\w+)$/.test(name) && models.some(({ fields }) => fields.has(name));
}

function harmfulNames(registry: Registry, node: Node): string[] {
  const isHarmful =
    (node.kind === 'name' && REFUSED_NAMES.has(node.name)) ||
    (node.kind === 'attribute' && !isPlainAttribute(registry, node.name));
  const inner = childrenOf(node).flatMap((child) => harmfulNames(registry, child));
  return isHarmful ? [...inner, node.name] : inner;
}

export function harmfulParts(registry: Registry, root: Element, program: Program): Fault[] {
  const directives = descendants(root).flatMap((element) =>
    REFUSED_DIRECTIVES.filter((name) => element.hasAttribute(name)).map((name) => ({
      name,
      ...placeOf(element, name),
    })),
  );
  const names = program.expressions.flatMap(({ tree, ...place }) =>
    harmfulNames(registry, tree)
      .slice(0, 1)
      .map((name) => ({ name, ...place })),
  );
  return [...directives, ...names].map(({ name, ...place }) => ({
    ...place,
    message: `Only Settings users may use ${name} in a template`,
    hint: HINT,
  }));
}
