import { mimeTypeOf } from '#internal';

const SIGNATURES: [RegExp, string][] = [
  [/^\x89PNG/, 'image/png'],
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^GIF8[79]a/, 'image/gif'],
  [/^RIFF.{4}WEBP/s, 'image/webp'],
  [/^%PDF-/, 'application/pdf'],
  [/^\s*(<[?!][^>]*>\s*)*<svg[\s>]/, 'image/svg+xml'],
];

const UNKNOWN = 'application/octet-stream';

/** The type that a file's first bytes show, if they show one. */
export function sniffType(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 512);
  return SIGNATURES.find(([signature]) => signature.test(start))?.[1];
}

/** From the name, else from the content. */
export function contentType(name: string, bytes: Buffer): string {
  const [named = UNKNOWN] = mimeTypeOf(name).split(';');
  return named === UNKNOWN ? (sniffType(bytes) ?? UNKNOWN) : named;
}
