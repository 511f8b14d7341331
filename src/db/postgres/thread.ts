// The thread that holds the connection. `pg` is asynchronous and the ORM is not, so the ORM's thread waits for this one.
import { workerData } from 'node:worker_threads';
import pg from 'pg';
import { FORGET_STATEMENTS, type Reply, type Request, type ThreadData } from './messages.js';

const { url, port, signal, pulse } = workerData as ThreadData;
const { builtins } = pg.types;
const NO_SUCH_DATABASE = '3D000';
const DONE: Reply = { rows: [], count: 0 };

for (const type of [builtins.INT8, builtins.NUMERIC]) pg.types.setTypeParser(type, Number);
pg.types.setTypeParser(builtins.BOOL, (text) => Number(text === 't'));

let client: pg.Client | undefined;

async function open(address: string): Promise<pg.Client> {
  const opened = new pg.Client({
    connectionString: address,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    // The system's default is two hours, for which a statement would wait on a host that has vanished.
    keepAliveInitialDelayMillis: 20_000,
    application_name: 'inlay',
  });
  // A connection that breaks between statements is noticed by the next one.
  opened.on('error', () => {});
  await opened.connect();
  return opened;
}

async function createDatabase(): Promise<void> {
  const address = new URL(url);
  const name = decodeURIComponent(address.pathname.slice(1));
  address.pathname = '/postgres';
  const admin = await open(address.href);
  await admin
    .query(`CREATE DATABASE ${pg.escapeIdentifier(name)} ENCODING 'UTF8' TEMPLATE template0`)
    .finally(() => admin.end());
}

async function connect(): Promise<pg.Client> {
  try {
    return await open(url);
  } catch (error) {
    if ((error as pg.DatabaseError).code !== NO_SUCH_DATABASE) throw error;
    // Another server may be creating it at the same moment, so only the second try decides.
    await createDatabase().catch(() => {});
    return open(url);
  }
}

async function answer(request: Request): Promise<Reply> {
  if (request.kind === 'query') {
    if (!client) throw new Error('There is no connection.');
    const result = await client.query({ ...request.query, rowMode: 'array' });
    // `pg` keeps the text of every statement that it has prepared, and has no call to drop them.
    if (request.query.text === FORGET_STATEMENTS) Object.assign(client.connection, { parsedStatements: {} });
    return { rows: result.rows ?? [], count: result.rowCount ?? 0 };
  }
  const closing = client?.end().catch(() => {});
  client = undefined;
  if (request.kind === 'connect') client = await connect();
  else await closing;
  return DONE;
}

function send(reply: Reply): void {
  port.postMessage(reply);
  Atomics.store(signal, 0, 1);
  Atomics.notify(signal, 0);
}

setInterval(() => Atomics.add(pulse, 0, 1), 1000);

// `pg` throws outside any promise when it cannot parse what the server sent.
process.on('uncaughtException', (error) => send({ failure: { message: error.message, fatal: true } }));

port.on('message', async (request: Request) => {
  const reply = await answer(request).catch((error: Error): Reply => {
    const known = error instanceof pg.DatabaseError;
    return {
      failure: {
        code: known ? error.code : undefined,
        detail: known ? error.detail : undefined,
        hint: known ? error.hint : undefined,
        message: error.message || String((error as { code?: string }).code),
      },
    };
  });
  send(reply);
});
