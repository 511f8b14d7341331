// The earlier versions of a module, and its end.
import { listReleases, type Release, readArchiveOf } from '../db/releases.js';
import type { Environment } from '../orm/environment.js';
import { UserError } from '../orm/errors.js';
import { checkMayDeploy, deploy } from './deploy.js';
import type { Report } from './diagnostics.js';
import { installedModule, moduleRecord } from './modules/module-records.js';
import { uninstallModules } from './modules/uninstall.js';
import type { Plan } from './plans/plan.js';

export function history(env: Environment, name: string): Release[] {
  checkMayDeploy(env);
  const releases = listReleases(env.transaction.database, name);
  if (!releases.length) installedModule(env, name);
  return releases;
}

/** The upload that an entry stands for: itself, or the one that it went back to. */
function originOf(releases: Release[], number: number): number {
  const earlier = /^rollback to (\d+)$/.exec(releases[number - 1]?.note ?? '')?.[1];
  return earlier ? originOf(releases, Number(earlier)) : number;
}

/** By default it goes to the version that was there before the present one was uploaded, so that it can be repeated. */
export function rollBack(
  env: Environment,
  name: string,
  to: number | undefined,
  allowDataLoss: boolean,
  report: Report,
): Plan {
  const releases = history(env, name);
  installedModule(env, name);
  const number = to ?? originOf(releases, releases.length) - 1;
  const zip = readArchiveOf(env.transaction.database, name, number);
  if (!zip) {
    const problem = to === undefined ? 'has no earlier version' : `has no version number ${to}`;
    throw new UserError(`The module ${name} ${problem}.`, { hint: `"inlay history ${name}" lists its versions.` });
  }
  return deploy(
    env,
    { zip, name: `${name}.zip`, rollback: true, allowDataLoss, note: `rollback to ${number}` },
    report,
  );
}

export function uninstall(env: Environment, name: string): Plan {
  checkMayDeploy(env);
  installedModule(env, name);
  const modules = uninstallModules(env, [name]).map(({ name: gone, changes }) => {
    return {
      name: gone,
      version: moduleRecord(env.sudo(), gone).text('latest_version'),
      action: 'uninstalled' as const,
      changes,
    };
  });
  return { modules, stakes: env.transaction.stakes };
}
