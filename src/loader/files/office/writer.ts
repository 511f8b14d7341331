// What the conversion of one document gathers beside its story.
import { attribute, type Element } from '../../../views/xml.js';
import { type Attributes, points, type Styles } from './styles.js';

export function escaped(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
}

/** An element of RML. `content` is ready to be written. */
export function tag(name: string, attributes: Attributes = {}, content?: string): string {
  const given = Object.entries(attributes).filter(([, value]) => value !== undefined);
  const written = given.map(([key, value]) => ` ${key}="${escaped(String(value)).replaceAll('"', '&quot;')}"`).join('');
  return content === undefined ? `<${name}${written}/>` : `<${name}${written}>${content}</${name}>`;
}

/** The same, with each child on a line of its own. */
export function block(name: string, attributes: Attributes, lines: readonly string[]): string {
  return tag(name, attributes, lines.length ? `\n${lines.join('\n').replace(/^/gm, '  ')}\n` : undefined);
}

export class Writer {
  readonly warnings = new Set<string>();
  /** The elements of the style sheet, each with the name that it was given. */
  readonly sheet = new Map<string, string>();
  readonly images = new Map<string, string>();
  readonly listStyles: readonly Element[];
  readonly #read: (path: string) => Buffer | undefined;
  /** The master pages and the content each have automatic styles, under the same names. */
  styles: Styles;

  constructor(styles: Styles, listStyles: readonly Element[], read: (path: string) => Buffer | undefined) {
    this.styles = styles;
    this.listStyles = listStyles;
    this.#read = read;
  }

  /** Gives the name of a style. Styles that say the same share one. */
  define(wanted: string, write: (name: string) => string): string {
    for (let count = 1; ; count++) {
      const name = count === 1 ? wanted : `${wanted}_${count}`;
      const written = write(name);
      if ((this.sheet.get(name) ?? written) !== written) continue;
      this.sheet.set(name, written);
      return name;
    }
  }

  /** `frame` has the picture's size. In a .sxw file it is the picture itself. */
  image(picture: Element, frame: Element): string[] {
    const path = (attribute(picture, 'xlink:href') ?? '').replace(/^#|^\.\//, '');
    const bytes = this.#read(path);
    if (!bytes) {
      this.warnings.add(`The picture ${path} is not inside the file, and is left out.`);
      return [];
    }
    const file = path.slice(path.lastIndexOf('/') + 1);
    this.images.set(file, tag('image', { name: file }, bytes.toString('base64')));
    const [width, height] = ['svg:width', 'svg:height'].map((side) => points(attribute(frame, side)));
    return [tag('image', { file, width, height })];
  }

  leaveOut(element: Element): [] {
    this.warnings.add(`<${element.tagName}> has no counterpart in RML, and is left out.`);
    return [];
  }
}
