// Finds what a document holds that will not be printed.
import { allTags, type Tag, tagsOf, textOf } from '../tree.js';
import { templatesOf } from './document.js';
import { FLOWABLES } from './flowables.js';
import { OPERATIONS } from './graphics.js';
import { Sheet } from './sheet.js';
import { COMMANDS } from './table-style.js';
import { INLINES } from './text.js';

export interface Omission {
  message: string;
  line: number;
  hint?: string;
}

const FLOWING = [...FLOWABLES.keys()];
const INLINE = [...INLINES.keys()];
const DRAWN = [...OPERATIONS.keys()];
const within = (parents: string, children: string[]): [string, string[]][] =>
  parents.split(' ').map((parent) => [parent, children]);

/** What each element can hold. One that is not listed holds text. */
const CHILDREN: ReadonlyMap<string, string[]> = new Map([
  ...within('document', ['docinit', 'template', 'stylesheet', 'images', 'story']),
  ...within('template', ['pageTemplate']),
  ...within('pageTemplate', ['frame', 'pageGraphics']),
  ...within('stylesheet initialize', ['paraStyle', 'blockTableStyle', 'initialize', 'images']),
  ...within('images', ['image']),
  ...within('blockTableStyle', [...COMMANDS.keys()]),
  ...within('blockTable', ['tr', 'blockTableStyle']),
  ...within('tr', ['td']),
  ...within('td', [...FLOWING, ...INLINE]),
  ...within('story section pto indent keepTogether place ul ol li', FLOWING),
  ...within('pageGraphics illustration', DRAWN),
]);

/** A paragraph may stand in a table or in a row, only to repeat or to remove it. */
function printsNothing(tag: Tag): boolean {
  return (
    tag.name === 'para' &&
    !textOf(tag)
      .replace(/\[\[.*?(repeatIn|removeParentNode|setTag).*?\]\]/gs, '')
      .trim()
  );
}

function unknownTags(parent: Tag): Omission[] {
  const allowed = CHILDREN.get(parent.name) ?? INLINE;
  return tagsOf(parent).flatMap((tag) =>
    allowed.includes(tag.name) || printsNothing(tag)
      ? unknownTags(tag)
      : { message: `The RML tag <${tag.name}> is not supported inside <${parent.name}>.`, line: tag.line },
  );
}

/** Each message once, at its first line. */
export function unsupportedTags(document: Tag): Omission[] {
  const sheet = new Sheet(document, false, () => '');
  const tags = allTags(document);
  const pictures = tags
    .filter(
      (tag) => tag.name === 'image' && !textOf(tag).trim() && !sheet.image(tag.attributes.file ?? tag.attributes.name),
    )
    .map(({ attributes, line }) => ({
      message: `The picture ${attributes.file} is not in the module, and is left out.`,
      line,
    }));
  const used = templatesOf(document).map((template) => template?.attributes.id);
  const switches = tags
    .filter(({ name, attributes }) => name === 'setNextTemplate' && !used.includes(attributes.name))
    .map(({ attributes, line }) => ({
      message: `The page template ${attributes.name} is not used: a story has one for its first page and one for the rest.`,
      line,
    }));
  const all = [...unknownTags(document), ...pictures, ...switches];
  return [...Map.groupBy(all, ({ message }) => message).values()].flatMap((same) => same.slice(0, 1));
}
