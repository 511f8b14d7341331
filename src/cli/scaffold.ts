import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import type { Command } from 'commander';
import { packageRoot } from '../paths.js';
import { Refusal } from './refusal.js';

const TEMPLATE = join(packageRoot, 'src/cli/scaffold');

/** Odoo allows a table's name 63 characters, and a many2many's holds two models'. */
const NAME = /^[a-z][a-z0-9_]{0,39}$/;

async function checkName(name: string): Promise<void> {
  if (!NAME.test(name)) {
    const near = name
      .toLowerCase()
      .replace(/[^a-z0-9]+/g, '_')
      .replace(/^[\d_]+|_$/g, '');
    const rule = 'Use at most 40 lower-case letters, digits and underscores';
    throw new Refusal(
      `"${name}" cannot be the name of a module. ${rule}, as in ${NAME.test(near) ? near : 'my_app'}.`,
      2,
    );
  }
  const { BUILT_IN, Catalog } = await import('../loader/modules/catalog.js');
  if (BUILT_IN.has(name) || Catalog.of([]).has(name))
    throw new Refusal(`${name} is the name of a module that comes with Inlay. Choose another.`);
}

function writeFiles(folder: string, name: string): string[] {
  const title = name.replace(/_+/g, ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
  const entries = readdirSync(TEMPLATE, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const files = entries.map((entry) => relative(TEMPLATE, join(entry.parentPath, entry.name))).sort();
  for (const file of files) {
    const text = readFileSync(join(TEMPLATE, file), 'utf8');
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(
      join(folder, file),
      text.replace(/MODULE|TITLE/g, (word) => (word === 'MODULE' ? name : title.trim())),
    );
  }
  return files;
}

async function scaffold(folder: string): Promise<void> {
  const name = basename(resolve(folder));
  await checkName(name);
  if (existsSync(folder) && (!statSync(folder).isDirectory() || readdirSync(folder).length))
    throw new Refusal(`${folder} exists already, and is left as it is.`);
  try {
    for (const file of writeFiles(folder, name)) console.log(join(folder, file));
  } catch (error) {
    throw new Refusal(`${folder} cannot be written (${(error as NodeJS.ErrnoException).code}).`);
  }
  console.log(`\nNext:\n  inlay check ${folder}\n  inlay test ${folder}\n  inlay deploy ${folder} --demo`);
}

export function scaffoldCommand(program: Command): void {
  program
    .command('scaffold')
    .description('write a small module to start from')
    .argument('<name>', "the module's name, or a path that ends in it")
    .addHelpText('after', '\nExample:\n  inlay scaffold library')
    .action(scaffold);
}
