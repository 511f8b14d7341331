import { barcodeSvg, imageDataUri } from '#internal';
import { type Tag, textOf } from '../tree.js';
import type { Sheet } from './sheet.js';
import { points } from './units.js';

/** Its size is in points. */
export interface Picture {
  source: string;
  width?: number;
  height?: number;
}

const BARCODE_NAMES = new Map([['qrcode', 'QR']]);
/** ReportLab's default for the narrowest bar, and for the height of the bars. */
const [BAR_WIDTH, BAR_HEIGHT] = [0.75, 28];

/** The picture that the element holds in base64, or that it names among the document's images. */
export function imageOf(tag: Tag, sheet: Sheet): Picture | undefined {
  const { file, name, width, height } = tag.attributes;
  const content = textOf(tag).trim() || sheet.image(file ?? name);
  const isImage = content && /^[\w+/=\s]{20,}$/.test(content);
  return isImage ? { source: imageDataUri(content), width: points(width), height: points(height) } : undefined;
}

export function barcodeOf(tag: Tag): Picture | undefined {
  const { code = 'code128', value, barWidth, xdim, barHeight, height, humanReadable, quiet } = tag.attributes;
  const text = (value ?? textOf(tag)).trim();
  if (!text) return undefined;
  const kind = BARCODE_NAMES.get(code.toLowerCase()) ?? code;
  const options = { humanreadable: humanReadable, quiet };
  const units = Number(/viewBox="0 0 ([\d.]+)/.exec(barcodeSvg(kind, text, options))?.[1]);
  // Old reports give these in inches, with no unit. No scanner could read bars as thin as that many points.
  const plausible = (length: string | undefined, least: number): number | undefined =>
    [points(length)].find((given) => given !== undefined && given >= least);
  const tall = plausible(barHeight ?? height, 5) ?? (/^qr$/i.test(kind) ? 72 : BAR_HEIGHT);
  const wide = /^qr$/i.test(kind) ? tall : units * (plausible(barWidth ?? xdim, 0.3) ?? BAR_WIDTH);
  const svg = barcodeSvg(kind, text, { ...options, width: wide, height: tall });
  return { source: `data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`, width: wide, height: tall };
}
