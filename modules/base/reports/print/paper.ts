// Where things go on a sheet. All lengths are in millimetres.
import { type Recordset, UserError } from 'inlay';
import { sheetSize } from '../paper-format.js';

export interface Paper {
  width: number;
  height: number;
  top: number;
  bottom: number;
  left: number;
  right: number;
  /** From the top of the header to the top of the body. */
  spacing: number;
  headerLine: boolean;
  /** The printed size of a CSS length, against its true size. */
  scale: number;
}

/** Odoo prints at four fifths of the true size, and its reports are laid out for that. */
const SHRINKING = 0.8;
/** Printers leave about this much of each edge blank. */
const EDGE = 5;
const GAP = 3;

/** A CSS pixel, as it is printed. */
export function pixel(paper: Paper): number {
  return (25.4 / 96) * paper.scale;
}

/** `root` holds the attributes of the report's `<html>`, whose `data-report-*` override the format. */
export function paperOf(format: Recordset, root: Record<string, string>, landscape: boolean): Paper {
  const given = (name: string, own: number): number => {
    const number = Number.parseFloat(root[`data-report-${name.replaceAll('_', '-')}`] ?? '');
    return Number.isFinite(number) ? Math.max(0, number) : Math.max(0, own);
  };
  const setting = (name: string): number => given(name, format.length ? format.number(name) : 10);
  const isTurned = landscape || /^(1|true)$/i.test(root['data-report-landscape'] ?? '');
  const [width, height] = sheetSize(format, isTurned || undefined);
  const zoom = (96 / (given('dpi', format.number('dpi')) || 90)) * (format.flag('disable_shrinking') ? 1 : SHRINKING);
  const paper = {
    width: given('page_width', width),
    height: given('page_height', height),
    top: setting('margin_top'),
    bottom: setting('margin_bottom'),
    left: setting('margin_left'),
    right: setting('margin_right'),
    spacing: setting('header_spacing'),
    headerLine: format.flag('header_line'),
    scale: Math.min(2, Math.max(0.1, given('scale', zoom))),
  };
  const room = [paper.width - paper.left - paper.right, paper.height - paper.top - paper.bottom];
  if (room.every((side) => side >= 3 && side <= 5000)) return paper;
  throw new UserError(`The margins leave no room on a sheet of ${paper.width} × ${paper.height} mm.`, {
    hint: 'Change the paper format of the report.',
  });
}

export function headerTop(paper: Paper): number {
  return Math.max(paper.top - paper.spacing, Math.min(EDGE, paper.top));
}

export function footerTop(paper: Paper): number {
  return paper.height - paper.bottom + GAP;
}

/** Widens the margins that are too small for the header or the footer, whose heights are in pixels. */
export function withRoomFor(paper: Paper, header: number, footer: number): Paper {
  const fitted = (margin: number, needed: number): number => {
    const isWatermark = needed > paper.height * 0.4;
    return isWatermark ? margin : Math.max(margin, needed);
  };
  const top = fitted(paper.top, header && headerTop(paper) + header * pixel(paper) + GAP);
  const bottom = fitted(paper.bottom, footer && footer * pixel(paper) + GAP + EDGE);
  return { ...paper, top, bottom, spacing: top - headerTop(paper) };
}
