import { isAscii, isUtf8 } from 'node:buffer';
import type { Report } from '../diagnostics.js';
import { decodeAs, guessCodePage, isKnownEncoding } from './code-pages.js';

/** UTF-32 comes first, because its little-endian mark starts with that of UTF-16. */
const BYTE_ORDER_MARKS: [string, string][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];

/** As XML, Python and gettext declare an encoding. */
const DECLARATIONS = [
  /^\s*<\?xml[^>]*?encoding\s*=\s*["']([\w.:-]+)["']/,
  /^(?:#.*\r?\n)?#.*?coding[:=]\s*([\w.-]+)/,
  /^"Content-Type:[^"\n]*charset=([\w-]+)/m,
];

const WORKBOOK_SIGNATURES = ['504b0304', 'd0cf11e0'];
const SAMPLE_BYTES = 2048;

/**
 * The text of a file, with `\n` for line ends; the report keeps it to show source lines.
 * What is not text at all gives an error and an empty string.
 */
export function decodeText(bytes: Buffer, path: string, report: Report): string {
  const wide = wideEncoding(bytes);
  const { text, warning } = wide ? decodeWide(bytes, wide) : decodeNarrow(bytes);
  // biome-ignore lint/suspicious/noControlCharactersInRegex: DOS tools end a file with Ctrl-Z
  const clean = text.replace(/^\ufeff+|\x1a$/g, '').replace(/\r\r\n|\r\n?/g, '\n');
  if (clean.includes('\0')) {
    const workbook = WORKBOOK_SIGNATURES.includes(bytes.toString('hex', 0, 4));
    const hint = workbook ? 'It looks like a workbook or a zip. Save the sheet as "CSV UTF-8".' : undefined;
    report.error({ code: 'file-binary', path, message: 'The file is not text: it holds zero bytes.', hint });
    return '';
  }
  report.addSource(path, clean);
  if (warning) {
    const line = clean.slice(0, Math.max(0, clean.search(warning.at))).split('\n').length;
    const hint = 'Check that this line reads correctly, and save the file as UTF-8.';
    report.warn({ code: 'file-encoding', path, line, message: warning.message, hint });
  }
  return clean;
}

interface Decoded {
  text: string;
  /** `at` finds the first character that the doubt is about. */
  warning?: { message: string; at: RegExp };
}

function doubtful(text: string, message: string, at = /\P{ASCII}/u): Decoded {
  return { text, warning: { message, at } };
}

function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  // Every file that we read starts with ASCII, whose other byte is zero in UTF-16.
  if (/^(?:(?!00)..00){2}$/.test(start)) return 'utf-16le';
  return /^(?:00(?!00)..){2}$/.test(start) ? 'utf-16be' : undefined;
}

function decodeWide(bytes: Buffer, encoding: string): Decoded {
  const text = decodeAs(bytes, encoding);
  if (text.isWellFormed() && bytes.length % 2 === 0) return { text };
  return doubtful(text.toWellFormed(), `Some bytes of the file are not valid ${encoding}.`, /\ufffd|$/);
}

function decodeNarrow(marked: Buffer): Decoded {
  const bytes = marked.toString('hex', 0, 3) === 'efbbbf' ? marked.subarray(3) : marked;
  if (isAscii(bytes)) return { text: bytes.toString('latin1') };
  const declared = declaredEncoding(bytes);
  if (isUtf8(bytes)) {
    // Text in a code page is almost never valid UTF-8 by chance, whereas editors often leave a stale declaration.
    const text = bytes.toString('utf8');
    return declared ? doubtful(text, `The file declares ${declared}, but is UTF-8 and was read as such.`) : { text };
  }
  if (!declared) return decodeGuessing(bytes);
  const text = decodeAs(bytes, declared);
  return text.includes('\ufffd')
    ? doubtful(text, `Some bytes of the file are not valid ${declared}.`, /\ufffd/)
    : { text };
}

/** The code page that the file names, unless it names a form of Unicode or one that is unknown. */
function declaredEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, SAMPLE_BYTES);
  const name = DECLARATIONS.map((pattern) => pattern.exec(start)?.[1]).find(Boolean);
  return name && !/^(utf|ucs|unicode|(us-)?ascii)/i.test(name) && isKnownEncoding(name) ? name : undefined;
}

/** Lines that are valid UTF-8 stay so: a file is often UTF-8 but for a line pasted from elsewhere. */
function decodeGuessing(bytes: Buffer): Decoded {
  const foreignLines = /[^\r\n\x80-\xff]*[\x80-\xff][^\r\n]*|[^\r\n]+/g;
  const encoding = guessCodePage(bytes);
  let first: string | undefined;
  const text = bytes.toString('latin1').replace(foreignLines, (raw: string): string => {
    const line = Buffer.from(raw, 'latin1');
    if (isUtf8(line)) return line.toString('utf8');
    const decoded = decodeAs(line, encoding);
    first ??= decoded.slice(0, 200);
    return decoded;
  });
  return doubtful(text, `The file is not UTF-8, and was read as ${encoding}.`, new RegExp(RegExp.escape(first ?? '')));
}

/** Windows writes the names in a zip in its DOS code page; everything else uses UTF-8, flagged or not. */
export function decodeFileName(bytes: Buffer): string {
  return isUtf8(bytes) ? bytes.toString('utf8') : decodeAs(bytes, 'cp850');
}
