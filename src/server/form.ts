import { Busboy } from '@fastify/busboy';
import { bodyText, HttpError, type HttpRequest, type WebRequest } from './http.js';

export type Form = Pick<WebRequest, 'form' | 'files'>;

/** Browsers write these three characters of a name as escapes, and no others. */
function unescaped(name = ''): string {
  return name.replace(/%(0a|0d|22)/gi, decodeURIComponent);
}

/** `Response.formData` would do, but it loads a whole HTTP client into each worker. */
function readParts(type: string, body: Uint8Array): Promise<Form> {
  return new Promise((resolve, reject) => {
    const read: Form = { form: new URLSearchParams(), files: [] };
    const parser = new Busboy({
      headers: { 'content-type': type },
      preservePath: true,
      limits: { fieldSize: Infinity },
      isPartAFile: (_field, _type, name) => name !== undefined,
    });
    parser.on('field', (field, value) => read.form.append(unescaped(field), value));
    parser.on('file', (field, stream, name, _encoding, fileType) => {
      const file = { field: unescaped(field), name: unescaped(name), type: fileType, bytes: Buffer.alloc(0) };
      const chunks: Buffer[] = [];
      read.files.push(file);
      stream.on('data', (chunk: Buffer) => chunks.push(chunk)).on('error', reject);
      stream.on('end', () => Object.assign(file, { bytes: Buffer.concat(chunks) }));
    });
    parser.on('finish', () => resolve(read)).on('error', reject);
    parser.end(body);
    // All of the body is here, so a parser that has not ended by the next turn is waiting for a part that was cut off.
    setImmediate(() => setImmediate(() => reject(new Error('The form has no end.'))));
  });
}

export async function readForm(request: HttpRequest): Promise<Form> {
  const type = request.headers['content-type'] ?? '';
  if (type.startsWith('multipart/form-data')) {
    return readParts(type, request.body).catch(() => {
      throw new HttpError(400, 'The form is cut off or is not valid multipart data.');
    });
  }
  const form = new URLSearchParams(type.startsWith('application/x-www-form-urlencoded') ? bodyText(request) : '');
  return { form, files: [] };
}
