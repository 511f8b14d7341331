import { createRequire } from 'node:module';
import type Iconv from 'iconv-lite';

const require = createRequire(import.meta.url);

/** Loaded on first use: nearly every file is UTF-8. */
function iconv(): typeof Iconv {
  return require('iconv-lite');
}

/** The most common first, since it wins a tie. */
const CODE_PAGES = ['windows-1252', 'windows-1250', 'macintosh', 'cp850', 'windows-1251', 'shift_jis', 'gbk'];
const SAMPLE_BYTES = 64 * 1024;

/** What text looks like when it is read in the wrong code page. */
const ODDITIES = [
  /[\ufffd\u0080-\u009f\u2500-\u25ff\ue000-\uf8ff\uff61-\uff9f‚ƒ†‡ˆ‰˜¤¦¨¬¯¸]/gu,
  /\p{L}[^\p{L}\p{ASCII}’´–—…·\u00a0](?=\p{L})/gu,
  /\p{Ll}(?=\P{ASCII})\p{Lu}/gu,
  /[À-ž](?=[À-ž]{3})/gu,
  /(?=\P{ASCII})[\p{S}\p{No}](?=\P{ASCII})(?!\s)/gu,
  /[A-Za-z][\p{sc=Cyrillic}\p{sc=Han}]|[\p{sc=Cyrillic}\p{sc=Han}][A-Za-z]/gu,
];

export function isKnownEncoding(name: string): boolean {
  return !/^(base64|hex|binary|_)/i.test(name) && iconv().encodingExists(name);
}

export function decodeAs(bytes: Buffer, encoding: string): string {
  return iconv().decode(bytes, encoding);
}

/** The code page in which the bytes look most like words. It is a guess, so the caller warns. */
export function guessCodePage(bytes: Buffer): string {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 127) - 1);
  const sample = bytes.subarray(start, start + SAMPLE_BYTES);
  const counts = CODE_PAGES.map((encoding) => countOddities(decodeAs(sample, encoding)));
  return CODE_PAGES[counts.indexOf(Math.min(...counts))] as string;
}

function countOddities(text: string): number {
  return ODDITIES.reduce((sum, pattern) => sum + (text.match(pattern)?.length ?? 0), 0);
}
