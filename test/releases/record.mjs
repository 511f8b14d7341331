// Records the built checkout as a release: `node test/releases/record.mjs`. Its folder needs a `client.mjs` and an `addons`.
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { brotliCompressSync } from 'node:zlib';
import { runCli } from '../conformance/lib/cli.mjs';
import { Client } from '../conformance/lib/client.mjs';
import { startServer } from '../conformance/lib/server.mjs';
import { surface } from './surface.mjs';

const project = join(import.meta.dirname, '../..');
const folder = join(import.meta.dirname, JSON.parse(readFileSync(join(project, 'package.json'), 'utf8')).version);
const data = mkdtempSync(join(tmpdir(), 'inlay-release-'));

const server = await startServer({ project, data, env: { INLAY_ADDONS: join(folder, 'addons') } });
const admin = await Client.connect(server);
await admin.call('ir.module.module', 'button_immediate_install', [
  await admin.call('ir.module.module', 'search', [[]]),
]);
await (await import(join(folder, 'client.mjs'))).fill({ admin, cli: (...args) => runCli(project, args) });
await server.stop();
await runCli(project, ['backup', '--data', data]);

const [backup] = readdirSync(join(data, 'backups')).sort().slice(-1);
writeFileSync(join(folder, 'inlay.sqlite.br'), brotliCompressSync(readFileSync(join(data, 'backups', backup))));
writeFileSync(join(folder, 'surface.json'), `${JSON.stringify(await surface(), null, 2)}\n`);
rmSync(data, { recursive: true });
