import { type DeployedModule, deploy } from '../../loader/deploy.js';
import { type Diagnostic, Report } from '../../loader/diagnostics.js';
import { formatDiagnostics } from '../../loader/diagnostics-text.js';
import type { Environment } from '../../orm/environment.js';
import { AccessDenied, type InlayError } from '../../orm/errors.js';
import { authenticate } from '../credentials.js';
import { statusOf } from '../faults.js';
import {
  HttpError,
  type HttpRequest,
  type HttpResponse,
  jsonResponse,
  type Route,
  textResponse,
  type WebRequest,
} from '../http.js';

/** The answer to an upload, for a client that accepts JSON. */
export interface UploadReply {
  ok: boolean;
  modules: DeployedModule[];
  diagnostics: Diagnostic[];
  /** A refusal that is not about a place in a file, such as a wrong password. */
  error?: string;
}

function reply(request: HttpRequest, content: UploadReply, status: number): HttpResponse {
  if (request.headers.accept?.includes('application/json')) return jsonResponse(content, status);
  const lines = [
    ...content.modules.map(({ name, version, action }) => `${name} ${version} is ${action}.`),
    ...(content.diagnostics.length ? [formatDiagnostics(content.diagnostics)] : []),
    ...(content.error ? [content.error] : []),
  ];
  return textResponse(`${lines.join('\n')}\n`, status);
}

function upload(request: WebRequest, env: Environment): HttpResponse {
  const file = request.files.find(({ field }) => field === 'mod_file');
  if (!file) throw new HttpError(400, 'The form has no file named mod_file.');
  const flag = (name: string): boolean => /^(1|true|on|yes)$/i.test(request.form.get(name) ?? '');
  const report = new Report();
  const modules = deploy(
    env,
    { zip: file.bytes, name: file.name, force: flag('force'), demo: flag('with_demo') },
    report,
  );
  const { failed, diagnostics } = report;
  if (failed) request.discard();
  return reply(request, { ok: !failed, modules: failed ? [] : modules, diagnostics }, failed ? 422 : 200);
}

function loginUpload(request: WebRequest): HttpResponse {
  const uid = authenticate(request.env, request.form.get('login') ?? '', request.form.get('password') ?? '');
  if (!uid) throw new AccessDenied();
  return upload(request, request.env.withUser(uid));
}

function fail(error: InlayError, request: HttpRequest): HttpResponse {
  return reply(request, { ok: false, modules: [], diagnostics: [], error: error.fullMessage }, statusOf(error));
}

const shared = { methods: ['POST'], write: true, fail };

export const uploadRoutes: Route[] = [
  { ...shared, path: '/base_import_module/login_upload', auth: 'none', csrf: false, handle: loginUpload },
  { ...shared, path: '/base_import_module/upload', handle: (request) => upload(request, request.env) },
];
