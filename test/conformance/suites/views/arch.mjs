// Projections of a view's arch that ignore the layout of the text and whatever the server adds for its client.
const ENTITIES = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** The elements of an arch in document order, each as `{ tag, attributes, parent }`. */
export function elements(arch) {
  const found = [];
  let parent = null;
  for (const [, closing, tag, rest] of arch.matchAll(/<(\/?)([\w-]+)((?:"[^"]*"|'[^']*'|[^>"'])*)>/g)) {
    if (closing) {
      parent = parent.parent;
      continue;
    }
    const pairs = [...rest.matchAll(/([\w-]+)=(["'])(.*?)\2/gs)].map(([, name, , value]) => [
      name,
      value.replace(/&(\w+);/g, (_, entity) => ENTITIES[entity]),
    ]);
    found.push({ tag, attributes: Object.fromEntries(pairs), parent });
    if (!rest.endsWith('/')) parent = found.at(-1);
  }
  return found;
}

/** The names of the elements with the given tag, without those that are always invisible. */
export function shown(arch, tag = 'field') {
  const hidden = ({ invisible, column_invisible }) =>
    [invisible, column_invisible].some((value) => value === '1' || value === 'True');
  return elements(arch)
    .filter((node) => node.tag === tag && !hidden(node.attributes))
    .map((node) => node.attributes.name);
}

/** The first element with the given name attribute. */
export function named(arch, name) {
  return elements(arch).find((node) => node.attributes.name === name);
}
