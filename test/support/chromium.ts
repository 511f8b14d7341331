import { findChromium } from '../../modules/base/reports/print/chromium.js';

/** The machine's own Chromium, or else the one that npm has brought. */
export async function chromiumPath(): Promise<string> {
  return findChromium(process.env.INLAY_CHROMIUM) ?? (await import('@sparticuz/chromium')).default.executablePath();
}
