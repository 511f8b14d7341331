// Which addresses the operator lets webhooks call.

export function parseAddress(text: string, base?: URL): URL | undefined {
  const url = URL.parse(text.trim(), base?.href);
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

/** An entry is `host`, `*.domain`, or either with `:port`. Without a port it means that of the protocol. */
function covers(entry: string, url: URL): boolean {
  const wildcard = entry.startsWith('*.');
  const allowed = URL.parse(`${url.protocol}//${wildcard ? entry.slice(2) : entry}`);
  if (!allowed || allowed.port !== url.port || allowed.pathname !== '/') return false;
  return wildcard ? url.hostname.endsWith(`.${allowed.hostname}`) : url.hostname === allowed.hostname;
}

/** Why the address may not be called, if it may not. `hosts` is the operator's list. */
export function refusalOf(url: URL, hosts = ''): string | undefined {
  if (hosts.split(/[\s,]+/).some((entry) => covers(entry, url))) return undefined;
  return `Webhooks to ${url.host} are not sent until the operator lists it in INLAY_WEBHOOK_HOSTS.`;
}
