// The entries of an untrusted zip. Nothing is unpacked before the sizes that it declares have been checked.
import AdmZip from 'adm-zip';
import { shorten } from '../diagnostics.js';
import { decodeFileName } from './text.js';

export interface ArchiveLimits {
  unpackedBytes: number;
  entries: number;
}

export const DEFAULT_ARCHIVE_LIMITS: ArchiveLimits = { unpackedBytes: 256 * 2 ** 20, entries: 20_000 };

export interface ZipFile {
  /** With forward slashes, and never leading out of the zip. */
  path: string;
  entry: AdmZip.IZipEntry;
}

export class ZipError extends Error {
  readonly code: string;
  readonly hint: string | undefined;

  constructor(code: string, message: string, hint?: string) {
    super(message);
    this.code = code;
    this.hint = hint;
  }
}

const PATH_LENGTH_LIMIT = 1024;
const STORED = 0;
const DEFLATED = 8;
const FILE_TYPE_BITS = 0o170000;
const LINK_TYPE = 0o120000;
const ZIP_AGAIN = "Zip the module's folder again.";

/** adm-zip makes an object for each folder that a path implies, without limit. It sees none in a backslash. */
const FLAT_NAMES: AdmZip.ZipTextDecoder = {
  encode: (name: string): Buffer => Buffer.from(name),
  decode: (bytes: Buffer): string => {
    if (bytes.length <= PATH_LENGTH_LIMIT) return decodeFileName(bytes).replaceAll('/', '\\');
    throw new ZipError('zip-limit', `A path in the zip is longer than the limit of ${PATH_LENGTH_LIMIT} bytes.`);
  },
};

/** The files of the zip, without its folders. */
export function listZip(zip: Buffer, limits: ArchiveLimits): ZipFile[] {
  const entries = readEntries(zip, limits);
  const packedBytes = entries.reduce((sum, { header }) => sum + header.compressedSize, 0);
  if (packedBytes > zip.length) throw new ZipError('zip-damaged', 'The entries of the zip overlap.', ZIP_AGAIN);
  const files = new Map<string, ZipFile>();
  for (const entry of entries) {
    const path = safePath(entry.entryName);
    if (entry.isDirectory || !path) continue;
    if (files.has(path)) throw duplicate(path);
    files.set(path, { path, entry });
  }
  return [...files.values()];
}

function readEntries(zip: Buffer, limits: ArchiveLimits): AdmZip.IZipEntry[] {
  try {
    const archive = new AdmZip(zip, { noSort: true, decoder: FLAT_NAMES });
    if (archive.getEntryCount() <= limits.entries) return archive.getEntries();
  } catch (error) {
    throw error instanceof ZipError ? error : unreadable(zip, (error as Error).message);
  }
  throw new ZipError('zip-limit', `The zip has more entries than the limit of ${limits.entries}.`);
}

function unreadable(zip: Buffer, cause: string): ZipError {
  const repeated = /duplicate[^"]*"(.*)"/is.exec(cause)?.[1];
  if (repeated !== undefined) return duplicate(repeated.replaceAll('\\', '/'));
  if (zip.toString('latin1', 0, 2) === 'PK')
    return new ZipError('zip-damaged', 'The zip is damaged or cut off.', ZIP_AGAIN);
  const message = zip.length === 0 ? 'The upload is empty, not a zip file.' : 'The upload is not a zip file.';
  return new ZipError('zip-damaged', message, 'Other archives, such as .tar.gz, .rar and .7z, are not read.');
}

function duplicate(path: string): ZipError {
  return new ZipError('zip-duplicate', `The zip holds "${shorten(path, 200)}" twice.`, ZIP_AGAIN);
}

function safePath(flatName: string): string {
  const name = flatName.replaceAll('\\', '/');
  const parts = name.split('/').filter((part) => part !== '' && part !== '.');
  if (parts.includes('..') || /^(\/.|[A-Za-z]:)/.test(name)) {
    throw new ZipError('zip-path', `The entry "${name}" leads outside the module.`, ZIP_AGAIN);
  }
  // macOS keeps a folder's custom icon in a file whose name ends in a carriage return.
  if (parts.at(-1) === 'Icon\r') return '';
  if (/\p{Cc}/u.test(name))
    throw new ZipError('zip-path', `The name ${JSON.stringify(name)} holds a control character.`);
  return parts.join('/').normalize('NFC');
}

/** Refuses the files unless all of them can be unpacked within the limit. */
export function checkFiles(files: readonly ZipFile[], limits: ArchiveLimits): void {
  let total = 0;
  for (const { path, entry } of files) {
    const { header } = entry;
    if (((header.attr >>> 16) & FILE_TYPE_BITS) === LINK_TYPE) {
      throw new ZipError('zip-link', `The entry "${path}" is a symbolic link.`, 'Put the file itself in the module.');
    }
    if (header.encrypted) {
      throw new ZipError('zip-encrypted', `The entry "${path}" is encrypted.`, 'Zip the module without a password.');
    }
    if (header.method !== STORED && header.method !== DEFLATED) {
      const message = `The entry "${path}" is compressed with method ${header.method}, which is not read.`;
      throw new ZipError('zip-method', message, 'Zip the module with the usual method, Deflate.');
    }
    total += header.method === STORED ? header.compressedSize : header.size;
    if (total > limits.unpackedBytes) {
      const message = `With "${path}", the zip unpacks to more than the limit of ${sizeText(limits.unpackedBytes)}.`;
      throw new ZipError('zip-limit', message);
    }
  }
}

function sizeText(bytes: number): string {
  return bytes % 2 ** 20 === 0 ? `${bytes / 2 ** 20} MB` : `${bytes} bytes`;
}

/** adm-zip stops inflating at the declared size, so a header that lies gains nothing. */
export function unpack({ path, entry }: ZipFile): Buffer {
  try {
    const bytes = entry.getData();
    if (bytes.length === entry.header.size) return bytes;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') {
      throw new ZipError('zip-limit', `The entry "${path}" is too large for the size that the zip declares.`);
    }
  }
  throw new ZipError('zip-damaged', `The entry "${path}" of the zip is damaged.`, ZIP_AGAIN);
}
