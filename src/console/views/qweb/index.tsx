import './qweb.css';
import type { VNode } from 'preact';
import { call } from '../../core/orm.js';
import { useLoad } from '../../core/use-load.js';
import { contextForOthers } from '../../records/values.js';
import { Layout } from '../layout.js';
import { Loaded } from '../toolbar.js';
import type { ViewProps } from '../types.js';
import { ActionMarkup } from './markup.js';

export function QWebView({ view, query, host }: ViewProps): VNode {
  const { domain, context } = query;
  const loading = useLoad(() => call<string>(view.model, 'qweb_render_view', [view.id, domain], { context }), [query]);
  return (
    <Layout view={view} host={host}>
      <Loaded loading={loading}>
        {(html) => (
          <ActionMarkup
            class="page qweb-sheet"
            html={html}
            context={contextForOthers(context)}
            reload={loading.reload}
          />
        )}
      </Loaded>
    </Layout>
  );
}
