import { createRequire } from 'node:module';
import type Bwip from 'bwip-js/node';
import { suggestion, ValueError } from '../../orm/errors.js';
import { brief, str, type Value, type Values } from '../../orm/values.js';

const LONGEST_VALUE = 4296;
const LONGEST_SIDE = 4000;

/** Odoo's name of each kind, and that of its encoder. */
const ENCODERS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Codabar: 'rationalizedCodabar',
    Code11: 'code11',
    Code128: 'code128',
    DataMatrix: 'datamatrix',
    EAN13: 'ean13',
    EAN5: 'ean5',
    EAN8: 'ean8',
    ECC200DataMatrix: 'datamatrix',
    Extended39: 'code39ext',
    Extended93: 'code93ext',
    FIM: 'symbol',
    I2of5: 'interleaved2of5',
    ISBN: 'ean13',
    MSI: 'msi',
    PDF417: 'pdf417',
    POSTNET: 'postnet',
    QR: 'qrcode',
    Standard39: 'code39',
    Standard93: 'code93',
    UPCA: 'upca',
    USPS_4State: 'onecode',
  }),
);
const SQUARE = new Set(['qrcode', 'datamatrix']);
const DIGITS: Readonly<Record<string, number>> = { ean8: 8, ean13: 13, upca: 12 };

function isArticleNumber(text: string, length: number): boolean {
  const sum = [...text].toReversed().reduce((total, digit, index) => total + Number(digit) * (index % 2 ? 3 : 1), 0);
  return /^\d+$/.test(text) && (text.length === length - 1 || (text.length === length && sum % 10 === 0));
}

/** A value that is no valid article number becomes a Code 128, which scanners read as the same text. */
function encoderOf(kind: string, text: string): string {
  const name = kind === 'auto' ? (text.length === 8 ? 'EAN8' : text.length === 13 ? 'EAN13' : 'Code128') : kind;
  const encoder = [...ENCODERS].find(([known]) => known.toLowerCase() === name.toLowerCase())?.[1];
  if (encoder) return DIGITS[encoder] && !isArticleNumber(text, DIGITS[encoder]) ? 'code128' : encoder;
  const hint = suggestion(kind, ENCODERS.keys()) ?? `Use one of: ${[...ENCODERS.keys()].join(', ')}.`;
  throw new ValueError(`There is no kind of barcode named ${brief(kind)}.`, { hint });
}

function side(value: Value | undefined, name: string, fallback: number): number {
  const pixels = Math.round(Number(str(value || fallback)));
  if (pixels >= 1 && pixels <= LONGEST_SIDE) return pixels;
  throw new ValueError(`The ${name} of a barcode must be from 1 to ${LONGEST_SIDE} pixels, not ${brief(value)}.`);
}

function isOn(value: Value | undefined, fallback: boolean): boolean {
  return value === undefined ? fallback : !/^(0|false|none|)$/i.test(str(value));
}

function spelled(encoder: string, text: string): string {
  if (encoder === 'symbol') return `fim${text.toLowerCase()}`;
  return encoder === 'rationalizedCodabar' && !/^[A-D]/.test(text) ? `A${text}A` : text;
}

function encoderOptions(encoder: string, text: string, options: Values): Bwip.RenderOptions {
  const isSquare = SQUARE.has(encoder);
  return {
    bcid: encoder,
    text: spelled(encoder, text),
    scale: 1,
    backgroundcolor: 'FFFFFF',
    includetext: !isSquare && isOn(options.humanreadable, false),
    paddingwidth: isOn(options.quiet, true) ? (isSquare ? 8 : 11) : 0,
    paddingheight: isSquare && isOn(options.quiet, true) ? 8 : 0,
    ...(encoder.startsWith('code93') && { includecheck: true }),
    ...(encoder === 'qrcode' && { eclevel: /^[LMQH]$/.exec(str(options.barLevel))?.[0] ?? 'L' }),
  };
}

function library(): typeof Bwip {
  return createRequire(import.meta.url)('bwip-js');
}

function draw(kind: string, text: string, options: Bwip.RenderOptions): { svg: string; width: number; height: number } {
  try {
    // The library writes its defaults into the options.
    const svg = library().toSVG({ ...options });
    const [, width, height] = /viewBox="0 0 ([\d.]+) ([\d.]+)"/.exec(svg) ?? [];
    return { svg, width: Number(width), height: Number(height) };
  } catch (error) {
    const reason = String((error as Error).message ?? error).replace(/^bwip\S*: /, '');
    throw new ValueError(`A ${kind} barcode cannot hold ${brief(text)}: ${reason}.`);
  }
}

interface Layout {
  drawing: Bwip.RenderOptions;
  svg: string;
  width: number;
  height: number;
  /** Pixels for each unit of the drawing. */
  scale: number;
}

/** Bars get the height that fills the picture, so that the text under them is not stretched. */
function layOut(kind: string, text: string, options: Values): Layout {
  if (!text || text.length > LONGEST_VALUE)
    throw new ValueError(`A barcode holds from 1 to ${LONGEST_VALUE} characters, not ${text.length}.`);
  const encoder = encoderOf(kind, text);
  const width = side(options.width, 'width', SQUARE.has(encoder) ? 100 : 600);
  const height = side(options.height, 'height', 100);
  const drawing = encoderOptions(encoder, text, options);
  const plain = draw(kind, text, drawing);
  const scale = Math.min(width, SQUARE.has(encoder) ? height : width) / plain.width;
  if (SQUARE.has(encoder) || /pdf417|postnet|onecode|symbol/.test(encoder))
    return { drawing, svg: plain.svg, width, height, scale };
  const units = Math.max(5, height / scale - (drawing.includetext ? 9 : 0));
  const fitted = { ...drawing, height: Math.min(500, (units * 25.4) / 72) };
  return { drawing: fitted, svg: draw(kind, text, fitted).svg, width, height, scale };
}

/** `options` may give `width` and `height` in pixels, `humanreadable`, `quiet` and `barLevel`. */
export function barcodeSvg(kind: string, text: string, options: Values): string {
  const { svg, width, height } = layOut(kind, text, options);
  return svg.replace('<svg ', `<svg width="${width}" height="${height}" `);
}

/** A bar is a whole number of pixels wide, so the picture may be smaller than was asked for. */
export function barcodePng(kind: string, text: string, options: Values): Promise<Buffer> {
  const { drawing, scale } = layOut(kind, text, options);
  return library().toBuffer({ ...drawing, scale: Math.max(1, Math.floor(scale)) });
}
