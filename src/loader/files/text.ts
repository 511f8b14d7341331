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
const MIXED_BYTES_LIMIT = 4 * 2 ** 20;
const MEGABYTE_LIMIT = 64;
const LINE_LIMIT = 1_000_000;
/** Python's csv module on Windows writes the first form. */
const LINE_END = /\r\r\n|\r\n?|\n/g;
const NOT_ASCII = /[\x80-\xff]+/g;

/**
 * The text of a file, with `\n` for line ends; the report keeps it to show source lines.
 * What is too large, or not text at all, gives an error and an empty string.
 */
export function decodeText(bytes: Buffer, path: string, report: Report): string {
  const refuse = (code: string, message: string, hint?: string): string => {
    report.error({ code, path, message, hint });
    return '';
  };
  if (bytes.length > MEGABYTE_LIMIT * 2 ** 20) {
    return refuse('file-limit', `The file is over the limit of ${MEGABYTE_LIMIT} MB.`, 'Split it into several.');
  }
  const wide = wideEncoding(bytes);
  const { text, warning } = wide ? decodeWide(bytes, wide) : decodeNarrow(bytes);
  if (text.includes('\0'))
    return refuse('file-binary', 'The file is not text: it holds zero bytes.', workbookHint(bytes));
  if (lastLine(text) > LINE_LIMIT) {
    return refuse('file-limit', `The file is over the limit of ${LINE_LIMIT} lines.`, 'Split it into several.');
  }
  const clean = tidy(text);
  report.addSource(path, clean);
  const hint = 'Check that this line reads correctly, and save the file as UTF-8.';
  if (warning) report.warn({ code: 'file-encoding', path, ...warning, hint });
  return clean;
}

/** DOS tools end a file with Ctrl-Z. */
function tidy(text: string): string {
  const bare = text.slice(text.startsWith('\ufeff') ? 1 : 0, text.endsWith('\x1a') ? -1 : undefined);
  return bare.includes('\r') ? bare.replace(LINE_END, '\n') : bare;
}

function workbookHint(bytes: Buffer): string | undefined {
  if (!WORKBOOK_SIGNATURES.includes(bytes.toString('hex', 0, 4))) return undefined;
  return 'It looks like a workbook or a zip. Save the sheet as "CSV UTF-8".';
}

interface Decoded {
  text: string;
  warning?: { message: string; line: number };
}

/** `at` finds the first character that the doubt is about. */
function doubtful(text: string, message: string, at = /\P{ASCII}/u): Decoded {
  return { text, warning: { message, line: lastLine(text.slice(0, Math.max(0, text.search(at)))) } };
}

/** Stops counting once past the limit. */
function lastLine(text: string): number {
  let line = 1;
  LINE_END.lastIndex = 0;
  while (line <= LINE_LIMIT && LINE_END.test(text)) line += 1;
  return line;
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

/** A file is often UTF-8 but for a word pasted from elsewhere. Then only that word is read in a code page. */
function decodeGuessing(bytes: Buffer): Decoded {
  const runs = bytes.toString('latin1', 0, MIXED_BYTES_LIMIT).match(NOT_ASCII) ?? [];
  const valid = runs.filter((run) => isUtf8(Buffer.from(run, 'latin1')));
  if (valid.length * 3 < runs.length || valid.length === 0 || bytes.length > MIXED_BYTES_LIMIT) {
    const encoding = guessCodePage(bytes);
    return doubtful(decodeAs(bytes, encoding), `The file is not UTF-8, and was read as ${encoding}.`);
  }
  let first: string | undefined;
  const text = bytes.toString('latin1').replace(NOT_ASCII, (raw: string, offset: number): string => {
    const run = Buffer.from(raw, 'latin1');
    if (isUtf8(run)) return run.toString('utf8');
    first ??= bytes.toString('utf8', 0, offset);
    return decodeAs(run, 'windows-1252');
  });
  return {
    text,
    warning: { message: 'Some bytes are not UTF-8, and were read as windows-1252.', line: lastLine(first ?? '') },
  };
}

/** Windows writes the names in a zip in its DOS code page; everything else uses UTF-8, flagged or not. */
export function decodeFileName(bytes: Buffer): string {
  return isUtf8(bytes) ? bytes.toString('utf8') : decodeAs(bytes, 'cp850');
}
