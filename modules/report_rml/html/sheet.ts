// What the parts of one document share while they are laid out.
import { allTags, type Tag, tagsOf, textOf } from '../tree.js';

export type Attributes = Tag['attributes'];
/** Lays out the flowables in an element. `width` is the room for them, in points. */
export type Flow = (parent: Tag, sheet: Sheet, width: number) => string;

const BUILT_IN: ReadonlyMap<string, Attributes> = new Map(
  Object.entries({
    title: { fontName: 'Helvetica-Bold', fontSize: '18', leading: '22', alignment: 'center', spaceAfter: '6' },
    h1: { fontName: 'Helvetica-Bold', fontSize: '18', leading: '22', spaceAfter: '6' },
    h2: { fontName: 'Helvetica-Bold', fontSize: '14', leading: '18', spaceBefore: '12', spaceAfter: '6' },
    h3: { fontName: 'Helvetica-BoldOblique', fontSize: '12', leading: '14', spaceBefore: '12', spaceAfter: '6' },
  }),
);

export class Sheet {
  /** Whether the printer will fill in the page numbers. */
  readonly onPaper: boolean;
  readonly flow: Flow;
  readonly counters = new Map<string, number>();
  readonly #paragraphs = new Map<string, Attributes>();
  readonly #tables = new Map<string, Tag[]>();
  readonly #images = new Map<string, string>();

  constructor(document: Tag, onPaper: boolean, flow: Flow) {
    this.onPaper = onPaper;
    this.flow = flow;
    const holders = [...tagsOf(document, 'stylesheet', 'images', 'docinit')];
    for (const tag of holders.flatMap(allTags)) {
      const { name = '', id = '', parent } = tag.attributes;
      if (tag.name === 'paraStyle') this.#paragraphs.set(name, { ...this.paragraphStyle(parent), ...tag.attributes });
      if (tag.name === 'blockTableStyle') this.#tables.set(id, tagsOf(tag));
      if (tag.name === 'image') this.#images.set(name, textOf(tag));
    }
  }

  paragraphStyle(name = ''): Attributes {
    return this.#paragraphs.get(name) ?? BUILT_IN.get(name.toLowerCase().replace('heading', 'h')) ?? {};
  }

  tableStyle(name = ''): Tag[] {
    return this.#tables.get(name) ?? [];
  }

  /** In base64. */
  image(name = ''): string | undefined {
    return this.#images.get(name);
  }
}
