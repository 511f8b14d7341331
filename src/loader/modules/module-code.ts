// Loads the TypeScript of a trusted module, and says what is wrong with it.
import { existsSync } from 'node:fs';
import { createRequire, registerHooks } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { UserError } from '../../orm/errors.js';
import type { ModuleCode } from '../../orm/registry.js';
import { entryFile } from '../../paths.js';

let hooked = false;

/** Lets an add-on anywhere on the disk import `inlay`, and name its own TypeScript files with `.js`. */
function hookImports(): void {
  if (hooked) return;
  hooked = true;
  const api = pathToFileURL(entryFile('src/index')).href;
  registerHooks({
    resolve: (specifier, context, next) => {
      if (specifier === 'inlay') return { url: api, shortCircuit: true };
      const mayBeSource = specifier.startsWith('.') && context.parentURL?.endsWith('.ts');
      const source = mayBeSource ? new URL(specifier.replace(/\.js$/, '.ts'), context.parentURL) : undefined;
      const found = next(source && existsSync(source) ? source.href : specifier, context);
      return found.url.endsWith('.ts') ? { ...found, format: 'module-typescript' } : found;
    },
  });
}

/** The first file and line of the module that a stack names. */
function placeOf(error: Error, name: string): string | undefined {
  const [, file = '', line] =
    new RegExp(`([^\\s(]*[\\\\/]${name}[\\\\/][^\\s:]+):(\\d+)`).exec(error.stack ?? '') ?? [];
  return line && `${file.startsWith('file:') ? fileURLToPath(file) : file}:${line}`;
}

function isCode(exported: unknown): exported is ModuleCode {
  if (typeof exported !== 'object' || exported === null) return false;
  const { models = [] } = exported as ModuleCode;
  return Array.isArray(models) && models.every((model) => typeof model?.name === 'string');
}

/** A module may have no code at all. */
export function loadCode(name: string, path: string, bundled: boolean): ModuleCode {
  if (!existsSync(path)) return {};
  if (!bundled) hookImports();
  let exported: unknown;
  try {
    exported = createRequire(import.meta.url)(path).default;
  } catch (thrown) {
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    throw new UserError(`The code of ${name} cannot be loaded. ${placeOf(error, name) ?? path}: ${error.message}`);
  }
  if (isCode(exported)) return exported;
  throw new UserError(`${path} must export defineModule({ models: [defineModel({ name, ... })] }) as its default.`);
}
