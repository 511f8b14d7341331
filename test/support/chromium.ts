import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findChromium } from '../../modules/base/reports/print/chromium.js';

const PACKED = join(import.meta.dirname, '../../node_modules/@sparticuz/chromium/bin');

/** A bare machine has neither the libraries nor the fonts that Chromium needs, so it is run with the package's. */
const LAUNCHER = `#!/bin/sh
here=\${0%/*}
[ -d /etc/fonts ] || export FONTCONFIG_FILE="$here/fonts.conf"
LD_LIBRARY_PATH="$here/al2023/lib" exec "$here/chromium" "$@"
`;

async function unpack(folder: string): Promise<void> {
  const { inflate } = await import('@sparticuz/chromium');
  const { TMPDIR } = process.env;
  // The package unpacks into the temporary folder, which it looks up at the start of each call.
  process.env.TMPDIR = folder;
  const parts = ['chromium.br', 'al2023.tar.br', 'fonts.tar.br', 'swiftshader.tar.br'].map((name) =>
    inflate(join(PACKED, name)),
  );
  if (TMPDIR === undefined) delete process.env.TMPDIR;
  else process.env.TMPDIR = TMPDIR;
  await Promise.all(parts);
  writeFileSync(join(folder, 'fonts.conf'), '<fontconfig><dir prefix="relative">fonts</dir></fontconfig>');
  writeFileSync(join(folder, 'launch'), LAUNCHER, { mode: 0o755 });
}

/** Test files run side by side, so each unpacks apart, and the first to finish gives its folder the shared name. */
async function packedChromium(): Promise<string> {
  const cache = join(tmpdir(), `inlay-chromium-${process.getuid?.()}`);
  const shared = join(cache, String(statSync(join(PACKED, 'chromium.br')).size));
  if (!existsSync(shared)) {
    mkdirSync(cache, { recursive: true, mode: 0o700 });
    const own = mkdtempSync(join(cache, 'unpacking-'));
    await unpack(own);
    try {
      renameSync(own, shared);
    } catch (error) {
      rmSync(own, { recursive: true });
      if (!existsSync(shared)) throw error;
    }
  }
  return join(shared, 'launch');
}

/** The machine's own Chromium, or else the one that npm has brought. */
export async function chromiumPath(): Promise<string> {
  return findChromium(process.env.INLAY_CHROMIUM) ?? packedChromium();
}
