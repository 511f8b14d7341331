// Uploading and managing modules. Each operation has a route for a session or an API key, and a `login_` one.
import type { Release } from '../../db/releases.js';
import { deploy } from '../../loader/deploy.js';
import { type Diagnostic, Report } from '../../loader/diagnostics.js';
import { formatDiagnostics } from '../../loader/diagnostics-text.js';
import { exportCustomizations, exportModule } from '../../loader/export/export.js';
import { type Plan, planDigest } from '../../loader/plans/plan.js';
import { formatPlan } from '../../loader/plans/plan-text.js';
import { history, rollBack, uninstall } from '../../loader/versions.js';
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

/** The answer to an upload, a rollback or an uninstall, for a client that accepts JSON. */
export interface UploadReply extends Plan {
  ok: boolean;
  diagnostics: Diagnostic[];
  /** Nothing was changed; the plan says what would be. */
  dryRun?: boolean;
  /** Sent back as the field `plan`, it makes the real run refuse if its plan is no longer this one. */
  digest?: string;
  /** The backup that was saved first, as a path on the server. */
  backup?: string;
  /** A refusal that is not about a place in a file, such as a wrong password. */
  error?: string;
}

export interface HistoryReply {
  ok: true;
  releases: Release[];
}

export interface ExportReply {
  ok: true;
  /** In base64, by their paths in the module. */
  files: Record<string, string>;
  warnings: string[];
}

type Operation = (request: WebRequest, env: Environment) => HttpResponse;

const NOTHING: Plan = { modules: [], stakes: [] };

function reply(request: HttpRequest, content: UploadReply, status: number): HttpResponse {
  if (request.headers.accept?.includes('application/json')) return jsonResponse(content, status);
  const { diagnostics, dryRun = false, backup, error } = content;
  const parts = [
    diagnostics.length && formatDiagnostics(diagnostics),
    formatPlan(content, dryRun),
    backup && `A backup is in ${backup}`,
    error,
  ];
  return textResponse(`${parts.filter(Boolean).join('\n')}\n`, status);
}

function flag(request: WebRequest, name: string): boolean {
  return /^(1|true|on|yes)$/i.test(request.form.get(name) ?? '');
}

function moduleName(request: WebRequest): string {
  const name = request.form.get('module');
  if (!name) throw new HttpError(400, 'The form has no field named module.');
  return name;
}

/** A dry run is the real one, rolled back. */
function planned(request: WebRequest, input: Buffer, work: (report: Report) => Plan): HttpResponse {
  const report = new Report();
  const plan = work(report);
  const [dryRun, expected, digest] = [flag(request, 'dry_run'), request.form.get('plan'), planDigest(plan, input)];
  const { failed, diagnostics } = report;
  if (failed || dryRun) request.discard();
  if (failed) return reply(request, { ok: false, ...NOTHING, diagnostics }, 422);
  if (expected && expected !== digest)
    throw new HttpError(409, 'The installation has changed since the plan was made. Look at the new plan.');
  return reply(
    request,
    { ok: true, ...plan, diagnostics, dryRun, digest, backup: request.env.transaction.backupFile },
    200,
  );
}

const upload: Operation = (request, env) => {
  const file = request.files.find(({ field }) => field === 'mod_file');
  if (!file) throw new HttpError(400, 'The form has no file named mod_file.');
  const options = {
    force: flag(request, 'force'),
    demo: flag(request, 'with_demo'),
    prune: flag(request, 'prune'),
    test: flag(request, 'test'),
    allowDataLoss: flag(request, 'allow_data_loss'),
  };
  return planned(request, file.bytes, (report) =>
    deploy(env, { zip: file.bytes, name: file.name, ...options }, report),
  );
};

const rollback: Operation = (request, env) => {
  const to = request.form.get('to') || undefined;
  if (to && !/^\d{1,9}$/.test(to))
    throw new HttpError(400, `"${to}" is not the number of a version in the module's history.`);
  const allowDataLoss = flag(request, 'allow_data_loss');
  return planned(request, Buffer.from(to ?? ''), (report) =>
    rollBack(env, moduleName(request), to ? Number(to) : undefined, allowDataLoss, report),
  );
};

const exportFiles: Operation = (request, env) => {
  const write = flag(request, 'customizations') ? exportCustomizations : exportModule;
  const { files, warnings } = write(env, moduleName(request));
  const encoded = [...files].map(([path, bytes]) => [path, bytes.toString('base64')]);
  return jsonResponse({ ok: true, files: Object.fromEntries(encoded), warnings } satisfies ExportReply);
};

const OPERATIONS: Record<string, Operation> = {
  export: exportFiles,
  upload,
  rollback,
  uninstall: (request, env) => planned(request, Buffer.of(), () => uninstall(env, moduleName(request))),
  history: (request, env) =>
    jsonResponse({ ok: true, releases: history(env, moduleName(request)) } satisfies HistoryReply),
};

function loggedIn(request: WebRequest): Environment {
  const uid = authenticate(request.env, request.form.get('login') ?? '', request.form.get('password') ?? '');
  if (!uid) throw new AccessDenied();
  return request.env.withUser(uid);
}

function fail(error: InlayError, request: HttpRequest): HttpResponse {
  return reply(request, { ok: false, ...NOTHING, diagnostics: [], error: error.fullMessage }, statusOf(error));
}

export const uploadRoutes: Route[] = Object.entries(OPERATIONS).flatMap(([name, operation]): Route[] => {
  const shared = { methods: ['POST'], write: !['history', 'export'].includes(name), fail };
  return [
    {
      ...shared,
      path: `/base_import_module/login_${name}`,
      auth: 'none',
      csrf: false,
      handle: (request) => operation(request, loggedIn(request)),
    },
    { ...shared, path: `/base_import_module/${name}`, handle: (request) => operation(request, request.env) },
  ];
});
