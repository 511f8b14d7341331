import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { request } from '../core/rpc.js';
import { isValues } from '../core/types.js';
import { Dialog, openDialog } from '../ui/dialog.js';
import { download } from '../ui/files.js';
import { finish } from './run.js';
import type { Action, ActionOptions } from './types.js';

function addressOf({ report_name: name, data, context }: Action, format: string): string {
  const query = new URLSearchParams({ context: JSON.stringify(context) });
  const hasData = isValues(data) && Object.keys(data).length > 0;
  if (hasData) query.set('options', JSON.stringify(data));
  const ids = hasData || !Array.isArray(context.active_ids) ? '' : context.active_ids.join();
  // The ids are in the path already, and an address cannot hold thousands of them twice.
  if (ids) query.set('context', JSON.stringify({ ...context, active_ids: undefined, active_domain: undefined }));
  return `/report/${format}/${encodeURIComponent(String(name))}${ids && `/${ids}`}?${query}`;
}

function fileName(response: Response): string | undefined {
  const header = response.headers.get('content-disposition') ?? '';
  const encoded = /filename\*=UTF-8''([^;]+)/i.exec(header)?.[1];
  return encoded ? decodeURIComponent(encoded) : /filename="?([^";]+)/.exec(header)?.[1];
}

function Preview({ title, address, onClose }: { title: string; address: string; onClose(): void }): VNode {
  const frame = useRef<HTMLIFrameElement>(null);
  const print = (
    <button type="button" class="btn btn-primary" onClick={() => frame.current?.contentWindow?.print()}>
      Print
    </button>
  );
  return (
    <Dialog title={title} size="large" footer={print} onClose={onClose}>
      <iframe ref={frame} class="report-preview" title={title} src={address} sandbox="allow-same-origin allow-modals" />
    </Dialog>
  );
}

/** An HTML report is shown, and any other is downloaded. */
export async function printReport(action: Action, options: ActionOptions): Promise<void> {
  const title = action.name || 'Report';
  const format = /html|text/.exec(String(action.report_type))?.[0] ?? 'pdf';
  const address = addressOf(action, format);
  if (format === 'html') openDialog((close) => <Preview title={title} address={address} onClose={close} />);
  else {
    const response = await request(address, { method: 'GET' });
    download(await response.blob(), fileName(response) ?? `${title}.${format === 'text' ? 'txt' : format}`);
  }
  await (action.close_on_report_download ? finish(options) : options.onClose?.());
}
