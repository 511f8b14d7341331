import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { defineConfig, type Plugin } from 'vite';

const outDir = join(import.meta.dirname, '../../dist/console');

/** The server sends `name.gz` in place of `name`, so that it never compresses while answering. */
const precompress: Plugin = {
  name: 'precompress',
  writeBundle(_options, bundle): void {
    const paths = Object.keys(bundle).filter((name) => /\.(js|css)$/.test(name));
    for (const path of paths) writeFileSync(join(outDir, `${path}.gz`), gzipSync(readFileSync(join(outDir, path))));
  },
};

/** Font Awesome ships each font in six formats, and every browser reads WOFF2. */
const oneFontFormat: Plugin = {
  name: 'one-font-format',
  enforce: 'pre',
  transform(code, id): string | undefined {
    if (!id.endsWith('/font-awesome.css')) return undefined;
    return code.replace(/src:[^;]+;\s*src:[^;]+;/, "src: url('../fonts/fontawesome-webfont.woff2') format('woff2');");
  },
};

export default defineConfig({
  root: import.meta.dirname,
  base: '/web/console/',
  plugins: [oneFontFormat, precompress],
  oxc: { jsx: { runtime: 'automatic', importSource: 'preact' } },
  build: { outDir, emptyOutDir: true, target: 'es2024', assetsInlineLimit: 0, reportCompressedSize: false },
});
