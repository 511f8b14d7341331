// Turns an OpenOffice or LibreOffice text into RML.
import { ValueError } from '../../../orm/errors.js';
import { attribute, children, descendants, type Element, parseXml, XmlError } from '../../../views/xml.js';
import { checkFiles, listZip, unpack, ZipError } from '../zip.js';
import { flowables } from './story.js';
import { ownProperties, points, Styles } from './styles.js';
import { block, tag, Writer } from './writer.js';

const LIMITS = { unpackedBytes: 64 * 2 ** 20, entries: 2000 };
const HINT = 'Save it as an OpenDocument text (.odt) or as an OpenOffice.org 1 text (.sxw).';
/** The room, in points, for a header or a footer. */
const MARGINAL_HEIGHT = 42;

function named(root: Element, ...names: string[]): Element[] {
  return descendants(root).filter((element) => names.includes(element.tagName));
}

/** The first master page gives the sheet, and the header and the footer of every page. */
function template(writer: Writer, styles: Element): string {
  const [master] = named(styles, 'style:master-page');
  const name = master && (attribute(master, 'style:page-layout-name') ?? attribute(master, 'style:page-master-name'));
  const layout = named(styles, 'style:page-layout', 'style:page-master').find(
    (one) => attribute(one, 'style:name') === name,
  );
  const length = (key: string, fallback: number): number =>
    points(layout && ownProperties(layout)[`fo:${key}`]) ?? fallback;
  const [pageWidth, pageHeight] = [length('page-width', 595), length('page-height', 842)];
  const [left = 0, right = 0, top = 0, bottom = 0] = ['left', 'right', 'top', 'bottom'].map((side) =>
    length(`margin-${side}`, 57),
  );
  const width = Math.round(pageWidth - left - right);
  const place = (part: string, y: number): string[] => {
    const holder = master && children(master).find((child) => child.tagName === part && child.textContent?.trim());
    return holder ? [block('place', { x: left, y, width, height: MARGINAL_HEIGHT }, flowables(writer, holder))] : [];
  };
  const [header, footer] = [place('style:header', pageHeight - top - MARGINAL_HEIGHT), place('style:footer', bottom)];
  const y1 = bottom + footer.length * MARGINAL_HEIGHT;
  const height = Math.round(pageHeight - top - header.length * MARGINAL_HEIGHT - y1);
  const graphics = header.length || footer.length ? [block('pageGraphics', {}, [...header, ...footer])] : [];
  const page = block('pageTemplate', { id: 'first' }, [
    ...graphics,
    tag('frame', { id: 'first', x1: left, y1, width, height }),
  ]);
  return block('template', { pageSize: `(${pageWidth},${pageHeight})` }, [page]);
}

function convert(zip: Buffer): { rml: string; warnings: string[] } {
  const files = listZip(zip, LIMITS);
  checkFiles(files, LIMITS);
  const read = (path: string): Buffer | undefined => files.filter((file) => file.path === path).map(unpack)[0];
  const [content, styles] = ['content.xml', 'styles.xml'].map((path) =>
    parseXml(read(path)?.toString() ?? '<none/>'),
  ) as [Element, Element];
  const [body] = named(content, 'office:body');
  const kind = attribute(content, 'office:class') ?? (body && children(body)[0]?.tagName.replace('office:', ''));
  if (!body || kind !== 'text') throw new ValueError('The file holds no text document.', { hint: HINT });
  const writer = new Writer(
    new Styles([styles]),
    [styles, content].flatMap((root) => named(root, 'text:list-style')),
    read,
  );
  const page = template(writer, styles);
  writer.styles = new Styles([styles, content]);
  const story = block('story', {}, flowables(writer, body));
  const sheet = block('stylesheet', {}, [...writer.sheet.values()]);
  const document = block('document', {}, [page, sheet, block('images', {}, [...writer.images.values()]), story]);
  return { rml: `<?xml version="1.0" encoding="utf-8"?>\n${document}\n`, warnings: [...writer.warnings] };
}

/** The warnings name what is left out. */
export function officeToRml(zip: Buffer): { rml: string; warnings: string[] } {
  try {
    return convert(zip);
  } catch (error) {
    if (!(error instanceof ZipError || error instanceof XmlError)) throw error;
    throw new ValueError(
      `The file is no .sxw or .odt document that can be read: ${error.message.replace('The upload', 'It')}`,
      { hint: HINT },
    );
  }
}
