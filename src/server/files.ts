import { hash } from 'node:crypto';
import { getMimeType } from 'hono/utils/mime';
import { type HttpRequest, type HttpResponse, respond } from './http.js';

export interface ServedFile {
  name: string;
  bytes: Uint8Array;
  /** By default it follows from the name. */
  type?: string;
  /** The browser saves it instead of showing it. */
  download?: boolean;
}

export function mimeTypeOf(name: string): string {
  return getMimeType(name.toLowerCase()) ?? 'application/octet-stream';
}

/** A file that somebody uploaded. Opened as a page, it can run nothing and has no access to this site. */
export function fileResponse(
  request: HttpRequest,
  { name, bytes, type = mimeTypeOf(name), download }: ServedFile,
): HttpResponse {
  const tag = `"${hash('sha1', bytes, 'base64url')}"`;
  const encoded = encodeURIComponent(name.toWellFormed()).replace(
    /['()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  const safeType = /^[\w.+-]+\/[\w.+-]+(; ?charset=[\w-]+)?$/.test(type) ? type : 'application/octet-stream';
  const unchanged = request.headers['if-none-match'] === tag;
  return respond(unchanged ? '' : bytes, safeType, unchanged ? 304 : 200, [
    ['etag', tag],
    ['cache-control', 'private, no-cache'],
    ['content-disposition', `${download ? 'attachment' : 'inline'}; filename*=UTF-8''${encoded}`],
    // Browsers refuse to show a PDF in a sandbox, and their viewers run no script with the site's rights.
    [
      'content-security-policy',
      safeType === 'application/pdf' ? "script-src 'none'" : "sandbox; default-src 'none'; style-src 'unsafe-inline'",
    ],
  ]);
}
