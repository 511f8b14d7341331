// Lets a script that Node runs by itself import source files, to most of which the build gives no file of their own.
import { registerHooks } from 'node:module';

const ROOT = new URL('../../', import.meta.url);

registerHooks({
  resolve(specifier, context, next) {
    if (!context.parentURL?.endsWith('.ts')) return next(specifier, context);
    const source = specifier.startsWith('.') ? specifier.replace(/\.js$/, '.ts') : specifier;
    return next(source, { ...context, conditions: ['inlay-source', ...context.conditions] });
  },
});

export const importSource = (path) => import(new URL(path, ROOT));
