import { bodyText, HttpError, type HttpRequest, type WebRequest } from './http.js';

export type Form = Pick<WebRequest, 'form' | 'files'>;

export async function readForm(request: HttpRequest): Promise<Form> {
  const type = request.headers['content-type'] ?? '';
  const form = new URLSearchParams(type.startsWith('application/x-www-form-urlencoded') ? bodyText(request) : '');
  const files: Form['files'] = [];
  if (!type.startsWith('multipart/form-data')) return { form, files };
  const body = new Response(request.body as Uint8Array<ArrayBuffer>, { headers: { 'content-type': type } });
  const parts = await body.formData().catch(() => {
    throw new HttpError(400, 'The form is cut off or is not valid multipart data.');
  });
  for (const [field, part] of parts) {
    if (typeof part === 'string') form.append(field, part);
    else files.push({ field, name: part.name, type: part.type, bytes: Buffer.from(await part.arrayBuffer()) });
  }
  return { form, files };
}
