import { enableCompileCache } from 'node:module';
import { join } from 'node:path';
import type { Command } from 'commander';
import { cacheFolder } from '../paths.js';
import { option } from './options.js';
import { Refusal } from './refusal.js';
import type { WorkbenchFlags } from './workbench.js';

interface CheckFlags extends WorkbenchFlags {
  odoo?: string;
  strict?: boolean;
}

/** The arguments of a command that works on modules with no server. */
export function withModules(command: Command): Command {
  return command
    .hook('preAction', () => void enableCompileCache(join(cacheFolder(), 'code')))
    .argument('<paths...>', "modules' folders, folders of modules, or zips")
    .addOption(option('--format <format>', 'how to print what is found', 'text').choices(['text', 'json', 'github']))
    .addOption(option('--addons <folders>', 'folders of trusted TypeScript modules, separated by commas'));
}

async function check(paths: string[], flags: CheckFlags): Promise<void> {
  const [{ Workbench }, { Outline }, { inspectModule }, odoo] = await Promise.all([
    import('./workbench.js'),
    import('../loader/check/outline.js'),
    import('../loader/check/inspect.js'),
    flags.odoo ? import('../loader/check/odoo/index.js') : undefined,
  ]);
  const bench = new Workbench(paths, { ...flags, demo: true });
  await bench.each((env, source, report) => {
    const outline = new Outline(source);
    inspectModule(env, outline, report);
    odoo?.compareWithOdoo(env, outline, report);
  });
  const ok = flags.strict ? !bench.diagnostics.length : !bench.failed;
  bench.print(ok);
  if (!ok) throw new Refusal('');
  const names = bench.sources.map(({ name }) => name).join(', ');
  if (flags.format === 'text' && !bench.diagnostics.length) console.log(`No problems found in ${names}.`);
}

export function checkCommand(program: Command): void {
  withModules(program.command('check').description('find the faults of a module, with no server'))
    .addOption(option('--odoo <version>', 'also warn of what this version of Odoo would refuse').choices(['18']))
    .addOption(option('--strict', 'fail on warnings too'))
    .addHelpText('after', '\nExample:\n  inlay check modules/examples/estate --odoo 18')
    .action(check);
}
