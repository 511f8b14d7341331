// The steps of each change that the Modules page offers. Each gives the server's last answer, unless it was called off.
import { callButton } from '../core/orm.js';
import { request } from '../core/rpc.js';
import { chooseRelease } from './history.js';
import { carryOut, type Operation, propose, type Reply } from './operations.js';
import { review } from './review.js';

export interface Progress {
  label: string;
  /** From 0 to 1, if it is known. */
  share?: number;
}

export type Work = (report: (progress: Progress | undefined) => void) => Promise<Reply | undefined>;

/** A first installation can harm nothing that is there, so it needs no review. */
export function upload(file: File, demo: boolean): Work {
  return async (report) => {
    const sending = (then: string) => (share: number) =>
      report(share < 1 ? { label: `Sending ${file.name}…`, share } : { label: `${then} ${file.name}…` });
    const operation: Operation = { name: 'upload', fields: { mod_file: file, with_demo: String(demo) } };
    const proposal = await propose(operation, sending('Checking'));
    const { ok, modules } = proposal.reply;
    if (!ok) return proposal.reply;
    if (!proposal.losses && modules.every(({ action }) => action === 'installed'))
      return carryOut(proposal, sending('Installing'));
    report(undefined);
    return review(`Upgrade with ${file.name}?`, proposal);
  };
}

export function installExample(name: string): Work {
  return async (report) => {
    const response = await request(`/web/modules/examples/${name}`, { method: 'GET' });
    return upload(new File([await response.blob()], `${name}.zip`), true)(report);
  };
}

export function installBundled(id: number, name: string, demo: boolean): Work {
  return async (report) => {
    report({ label: `Installing ${name}…` });
    await callButton('ir.module.module', 'button_immediate_install', [[id], demo], {});
    const modules = [{ name, version: '', action: 'installed' as const, changes: [] }];
    return { ok: true, modules, stakes: [], diagnostics: [] };
  };
}

export function rollBack(module: string, title: string): Work {
  return async () => {
    const release = await chooseRelease(module, title);
    if (!release) return undefined;
    const proposal = await propose({ name: 'rollback', fields: { module, to: String(release.number) } });
    return review(`Roll ${title} back to ${release.version}?`, proposal);
  };
}

export function uninstall(module: string, title: string): Work {
  return async () => review(`Uninstall ${title}?`, await propose({ name: 'uninstall', fields: { module } }));
}
