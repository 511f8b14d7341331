import './banner.css';
import type { VNode } from 'preact';
import { request } from '../../core/rpc.js';
import { session } from '../../core/session.js';
import { useLoad } from '../../core/use-load.js';
import { ActionMarkup } from './markup.js';

async function fetchBanner(route: string): Promise<unknown> {
  if (URL.parse(route, location.origin)?.origin !== location.origin) return undefined;
  const body = JSON.stringify({ jsonrpc: '2.0', method: 'call', id: 1, params: { context: session.user_context } });
  const reply = await (
    await request(route, { headers: { 'content-type': 'application/json', 'x-csrf-token': session.csrf_token }, body })
  ).json();
  return (reply.result ?? reply).html;
}

/** What `banner_route` answers. The view does not depend on it, so a route that fails shows nothing. */
export function Banner({ route }: { route: string }): VNode | null {
  const { value: html, reload } = useLoad(() => fetchBanner(route), [route]);
  return typeof html === 'string' && html ? (
    <ActionMarkup class="view-banner" html={html} context={{}} reload={reload} />
  ) : null;
}
