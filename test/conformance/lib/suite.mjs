import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import { runCli } from './cli.mjs';
import { ServerError } from './client.mjs';

/** A suite exports its checks as `default`, and may export the server's `env`. */
export function loadSuite(folder) {
  return import(pathToFileURL(join(folder, 'suite.mjs')));
}

/** Runs the suite in `folder` and returns `{ passed, failures }`. With `record`, rewrites its answers. */
export async function runSuite(folder, admin, { record = false, project = '.' } = {}) {
  const answersFile = join(folder, 'expected.json');
  const expected = !record && existsSync(answersFile) ? JSON.parse(readFileSync(answersFile, 'utf8')) : {};
  const seen = new Map();
  const failures = [];
  let passed = 0;

  /** Observes one thing: a value, or the kind of error. It must equal what Odoo answered. */
  async function see(label, observe) {
    if (seen.has(label)) throw new Error(`two checks are named "${label}"`);
    const { outcome, detail } = await attempt(observe);
    seen.set(label, outcome);
    if (record && detail)
      console.log(`  recorded ${outcome.error} for "${label}": ${detail.slice(0, 160).replaceAll('\n', ' ')}`);
    if (agrees(outcome, record ? outcome : expected[label])) passed += 1;
    else
      failures.push(`${label}\n    want ${brief(expected[label])}\n    got  ${brief(outcome)} ${detail.slice(0, 300)}`);
  }

  /** Checks a promise that Inlay makes and Odoo does not; `check` throws where it is broken. */
  async function must(label, check) {
    try {
      await check();
      passed += 1;
    } catch (error) {
      failures.push(`${label}\n    ${error.message.slice(0, 400)}`);
    }
  }

  /** Observes each `# --- name` case of a Python file; a case sets `result`. */
  async function cases(file) {
    const [prelude, ...parts] = readFileSync(join(folder, file), 'utf8').split(/^# --- (.+)\n/m);
    for (let i = 0; i < parts.length; i += 2)
      await see(`${file}: ${parts[i]}`, () => admin.python(prelude + parts[i + 1]));
  }

  const suite = await loadSuite(folder);
  try {
    await suite.default({
      admin,
      see,
      must,
      cases,
      path: (name) => join(folder, name),
      cli: (...args) => runCli(project, args),
    });
  } catch (error) {
    failures.push(`the suite stopped early\n    ${error.message.slice(0, 600)}`);
  }
  for (const label of Object.keys(expected)) if (!seen.has(label)) failures.push(`${label}: not reached`);
  if (record && !failures.length && seen.size) writeFileSync(answersFile, serialize(seen));
  return { passed, failures };
}

async function attempt(observe) {
  try {
    return { outcome: { value: JSON.parse(JSON.stringify((await observe()) ?? null)) }, detail: '' };
  } catch (error) {
    if (error instanceof ServerError) return { outcome: { error: error.kind }, detail: error.message };
    return { outcome: { broken: error.message }, detail: error.message };
  }
}

/** Where Odoo raised an unclassified error, any refusal by the server agrees. */
function agrees(outcome, expected) {
  if ('broken' in outcome) return false;
  return expected?.error === 'Error' ? 'error' in outcome : isDeepStrictEqual(outcome, expected);
}

function brief(outcome) {
  return (JSON.stringify(outcome) ?? 'no recorded answer').slice(0, 400);
}

function serialize(seen) {
  const lines = [...seen].map(([label, outcome]) => `  ${JSON.stringify(label)}: ${JSON.stringify(outcome)}`);
  return `{\n${lines.join(',\n')}\n}\n`;
}
