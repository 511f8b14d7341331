// The checks on a file that are quick enough to make before it is accepted.
import { type Environment, isList, isValues, type Value, type Values } from 'inlay';
import type { Recipient } from './layout/sheet.js';
import { formatOf, pixelsOf } from './reading/format.js';
import { status } from './status.js';

const DEFAULT_MB = 20;
const PIXEL_LIMIT = 100_000_000;

/** Of several documents the first PDF is read, and if there is none the first. */
export function chooseFile(documents: Value | undefined): Buffer | undefined {
  const texts = (isList(documents) ? documents : []).filter((text) => typeof text === 'string');
  const chosen = texts.find((text) => formatOf(Buffer.from(text.slice(0, 1500), 'base64')) === 'pdf') ?? texts[0];
  return chosen === undefined ? undefined : Buffer.from(chosen, 'base64');
}

/** The status that refuses a file for its kind or its size, if there is one. */
export function refusalOf(env: Environment, file: Buffer): Values | undefined {
  const format = formatOf(file);
  if (!format) return status('unsupported', 'The document must be a pdf, png, jpg or bmp file, in base64.');
  const megabytes = Number(env.setting('EXTRACT_MB')) || DEFAULT_MB;
  if (file.length > megabytes * 1024 * 1024) {
    return status('error', `The file is larger than ${megabytes} MB (INLAY_EXTRACT_MB).`);
  }
  return pixelsOf(file, format) > PIXEL_LIMIT
    ? status('error', 'The image has more than 100 million pixels.')
    : undefined;
}

/** Whether a file has no more of its format than the first bytes. Other damage shows only when it is read. */
export function isHollow(file: Buffer): boolean {
  const format = formatOf(file);
  return !format || (format === 'pdf' ? !file.includes('endobj') : !pixelsOf(file, format));
}

export function recipientOf(infos: Value | undefined): Recipient {
  const text = (key: string): string | undefined => {
    const value = isValues(infos) ? infos[key] : undefined;
    return typeof value === 'string' ? value.slice(0, 200) : undefined;
  };
  return {
    name: text('user_company_name'),
    vat: text('user_company_vat') ?? text('user_company_VAT'),
    country: text('user_company_country_code')?.toUpperCase(),
    email: text('user_email'),
  };
}
