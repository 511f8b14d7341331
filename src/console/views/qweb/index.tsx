import './qweb.css';
import type { VNode } from 'preact';
import { call } from '../../core/orm.js';
import { useLoad } from '../../core/use-load.js';
import { contextForOthers } from '../../records/values.js';
import { Layout } from '../layout.js';
import { Loaded } from '../toolbar.js';
import type { ViewProps } from '../types.js';
import { ActionMarkup } from './markup.js';

/** The buttons that a template wants in the control panel, and the rest of it. */
function splitButtons(html: string): { buttons: string; body: string } {
  const { body } = new DOMParser().parseFromString(html, 'text/html');
  const bars = [...body.querySelectorAll('nav.o_qweb_cp_buttons')];
  for (const bar of bars) bar.remove();
  return { buttons: bars.map(({ innerHTML }) => innerHTML).join(''), body: body.innerHTML };
}

export function QWebView({ view, query, host }: ViewProps): VNode {
  const { domain, context } = query;
  const loading = useLoad(
    () => call<string>(view.model, 'qweb_render_view', [view.id, domain], { context }).then(splitButtons),
    [query],
  );
  const markup = (name: string, html: string): VNode => (
    <ActionMarkup class={name} html={html} context={contextForOthers(context)} reload={loading.reload} />
  );
  return (
    <Layout view={view} host={host} buttons={loading.value?.buttons && markup('qweb-buttons', loading.value.buttons)}>
      <Loaded loading={loading}>{({ body }) => markup('page qweb-sheet', body)}</Loaded>
    </Layout>
  );
}
