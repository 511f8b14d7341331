// One tab of the browser. It runs no script, and all that it asks for is answered here.
import type { HttpResponse } from 'inlay';
import type { BrowserContext, Page, Route } from 'playwright-core';
import { gutterOf } from './pages.js';
import type { Paper } from './paper.js';

/** Gives a file by its whole address, or nothing if the page may not have it. */
export type Fetch = (url: URL) => Promise<HttpResponse | undefined>;

/** No such host can exist. */
export const ORIGIN = 'http://report.invalid';
const POLICY = "sandbox allow-same-origin; script-src 'none'; frame-src 'none'; object-src 'none'; media-src 'none'";

export const CONTEXT_OPTIONS = {
  javaScriptEnabled: false,
  offline: true,
  acceptDownloads: false,
  serviceWorkers: 'block',
} as const;

/** Runs in the tab. It gives the tallest header and the tallest footer. */
const MEASURE = `['header', 'footer'].map((part) => {
  const probes = [...document.querySelectorAll('body > [data-probe=' + part + ']')];
  const height = Math.max(0, ...probes.map((probe) => probe.offsetHeight));
  for (const probe of probes) probe.remove();
  return height;
})`;

export class Tab {
  readonly #page: Page;
  readonly #fetch: Fetch;
  #html: string | undefined;

  private constructor(page: Page, fetch: Fetch) {
    this.#page = page;
    this.#fetch = fetch;
  }

  static async open(context: BrowserContext, fetch: Fetch): Promise<Tab> {
    const tab = new Tab(await context.newPage(), fetch);
    context.setDefaultTimeout(0);
    await tab.#page.route(
      () => true,
      (route) => tab.#answer(route).catch(() => route.abort().catch(() => {})),
    );
    await tab.#page.emulateMedia({ media: 'print' });
    return tab;
  }

  async show(html: string): Promise<void> {
    this.#html = html;
    await this.#page.goto(`${ORIGIN}/`, { waitUntil: 'load' });
  }

  close(): Promise<void> {
    return this.#page.close();
  }

  measureMargins(): Promise<[header: number, footer: number]> {
    return this.#page.evaluate(MEASURE);
  }

  print(paper: Paper, withMargins: boolean): Promise<Buffer> {
    const { top, bottom, left, right } = paper;
    const margins = Object.entries({ top, bottom, left: left - gutterOf(paper), right: right - gutterOf(paper) });
    return this.#page.pdf({
      width: `${paper.width}mm`,
      height: `${paper.height}mm`,
      margin: Object.fromEntries(margins.map(([side, length]) => [side, `${withMargins ? length : 0}mm`])),
      scale: paper.scale,
      printBackground: true,
    });
  }

  async #answer(route: Route): Promise<void> {
    const request = route.request();
    const html = this.#html;
    if (request.isNavigationRequest()) {
      this.#html = undefined;
      const headers = { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': POLICY };
      return route.fulfill(html === undefined ? { status: 204 } : { headers, body: html });
    }
    const file = request.method() === 'GET' ? await this.#fetch(new URL(request.url())) : undefined;
    if (!file) return route.abort();
    const contentType = file.headers.find(([name]) => name === 'content-type')?.[1];
    return route.fulfill({
      contentType,
      headers: { 'access-control-allow-origin': '*' },
      body: Buffer.from(file.body),
    });
  }
}
