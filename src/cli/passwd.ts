import type { Command } from 'commander';
import { refusing, withData, withInstallation } from './installation.js';
import { option } from './options.js';
import { Refusal } from './refusal.js';
import type { SettingFlags } from './settings.js';

async function passwd(login: string, flags: SettingFlags & { password?: string }): Promise<void> {
  const { makePassword } = await import('../server/credentials.js');
  const password = flags.password || makePassword();
  await withInstallation(flags, (instance) =>
    instance.transactInTurn((env) => {
      const user = env
        .model('res.users')
        .withContext({ active_test: false })
        .search([['login', '=', login]]);
      if (!user.length) throw new Refusal(`No user has the login ${login}.`);
      user.write({ password });
      if (!user.flag('active')) console.log(`${login} is archived, and cannot log in until that is undone.`);
    }),
  );
  console.log(flags.password ? `The password of ${login} is changed.` : `The new password of ${login} is ${password}`);
}

export function passwdCommand(program: Command): void {
  const command = program
    .command('passwd')
    .description("set a user's password, and end their sessions; the server may be running")
    .argument('[login]', 'the user', 'admin');
  withData(command)
    .addOption(option('--addons <folders>', 'the folders of trusted modules that the server runs with'))
    .addOption(option('--password <password>', 'the new password; by default one is made and printed'))
    .action((login, flags) => refusing('The password was not changed', () => passwd(login, flags)));
}
