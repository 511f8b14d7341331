export type Format = 'pdf' | 'png' | 'jpg' | 'bmp';

const BMP_HEADER_SIZES = [40, 52, 56, 64, 108, 124];

/** What a file's first bytes say that it is. */
export function formatOf(file: Buffer): Format | undefined {
  const start = file.toString('latin1', 0, 1024);
  if (start.startsWith('\x89PNG\r\n\x1a\n')) return 'png';
  if (start.startsWith('\xff\xd8\xff')) return 'jpg';
  if (start.startsWith('BM') && file.length > 26 && BMP_HEADER_SIZES.includes(file.readUInt32LE(14))) return 'bmp';
  return start.includes('%PDF-') ? 'pdf' : undefined;
}

function jpegPixels(file: Buffer): number {
  for (let at = 2; at + 9 < file.length && file[at] === 0xff; ) {
    const marker = file.readUInt8(at + 1);
    const startsFrame = marker >= 0xc0 && marker <= 0xcf && ![0xc4, 0xc8, 0xcc].includes(marker);
    if (startsFrame) return file.readUInt16BE(at + 5) * file.readUInt16BE(at + 7);
    at += marker === 0xff ? 1 : 2 + file.readUInt16BE(at + 2);
  }
  return 0;
}

/** The size that an image's header claims, so that a small file is not unpacked into gigabytes. 0 if it has none. */
export function pixelsOf(file: Buffer, format: Format): number {
  if (format === 'pdf' || file.length < 26) return 0;
  if (format === 'png') return file.readUInt32BE(16) * file.readUInt32BE(20);
  return format === 'bmp' ? Math.abs(file.readInt32LE(18) * file.readInt32LE(22)) : jpegPixels(file);
}
