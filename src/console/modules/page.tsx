import './modules.css';
import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Example } from '../../server/routes/modules-page.js';
import { assetWarnings } from '../assets/warnings.js';
import { call } from '../core/orm.js';
import { rpc } from '../core/rpc.js';
import { useWatch } from '../core/store.js';
import type { Values } from '../core/types.js';
import { useLoad } from '../core/use-load.js';
import { catchUp, deployment } from '../shell/deployments.js';
import { useBusy } from '../ui/busy.js';
import { Failure, Spinner } from '../ui/states.js';
import { AvailableCard, Cards, InstalledCard, type Module } from './cards.js';
import { installBundled, installExample, type Progress, upload, type Work } from './changes.js';
import { downloadModule } from './export.js';
import type { Reply } from './operations.js';
import { Outcome, Upload } from './upload.js';

interface Shelves {
  installed: Module[];
  bundled: Module[];
  examples: Example[];
}

function moduleOf(row: Values): Module {
  return {
    id: Number(row.id),
    name: String(row.name),
    title: String(row.shortdesc || row.name),
    summary: String(row.summary || ''),
    version: String(row.latest_version || ''),
    installed: row.state === 'installed',
    imported: Boolean(row.imported),
  };
}

async function readShelves(): Promise<Shelves> {
  const fields = ['name', 'shortdesc', 'summary', 'latest_version', 'state', 'imported'];
  const [rows, examples] = await Promise.all([
    call<Values[]>('ir.module.module', 'search_read', [[['built_in', '=', false]], fields], {
      order: 'imported desc, shortdesc',
    }),
    rpc<Example[]>('/web/modules/examples'),
  ]);
  const modules = rows.map(moduleOf);
  const installed = modules.filter((module) => module.installed);
  return {
    installed,
    bundled: modules.filter((module) => !module.installed && !module.imported),
    examples: examples.filter(({ name }) => !installed.some((module) => module.name === name)),
  };
}

function Shelf({ shelves, demo, run }: { shelves: Shelves; demo: boolean; run(work: Work): unknown }): VNode {
  return (
    <>
      <Cards title="Installed">
        {shelves.installed.map((module) => (
          <InstalledCard key={module.id} module={module} run={run} />
        ))}
      </Cards>
      <Cards title="Examples">
        {shelves.examples.map((example) => (
          <AvailableCard key={example.name} module={example} onInstall={() => run(installExample(example.name))} />
        ))}
      </Cards>
      <Cards title="Bundled">
        {shelves.bundled.map((module) => (
          <AvailableCard
            key={module.id}
            module={module}
            onInstall={() => run(installBundled(module.id, module.name, demo))}
          />
        ))}
      </Cards>
    </>
  );
}

function AssetWarnings(): VNode | null {
  const { value } = useWatch(assetWarnings);
  return value.length ? <p class="alert alert-warning message-text asset-warnings">{value.join('\n')}</p> : null;
}

export function ModulesPage(): VNode {
  const { value: shelves, error, reload } = useLoad(readShelves, [useWatch(deployment).value]);
  const [demo, setDemo] = useState(false);
  const [progress, setProgress] = useState<Progress>();
  const [reply, setReply] = useState<Reply>();
  const [busy, during] = useBusy();
  const top = useRef<HTMLElement>(null);
  const report = (next: Progress | undefined): void => {
    setProgress(next);
    if (next) top.current?.scrollIntoView({ block: 'nearest' });
  };
  const perform = async (work: Work): Promise<void> => {
    setReply(undefined);
    const answer = await work(report);
    if (answer?.ok) await catchUp();
    setReply(answer);
    if (answer) top.current?.scrollIntoView();
  };
  const run = (work: Work): Promise<void> => during(() => perform(work).finally(() => setProgress(undefined)));
  return (
    <div class="page">
      <fieldset class="modules-page" disabled={busy}>
        <section ref={top} class="stack" aria-label="Upload a module">
          <Upload progress={progress} onFile={(file) => run(upload(file, demo))} />
          <div class="cluster modules-options">
            <label class="check">
              <input type="checkbox" checked={demo} onChange={() => setDemo(!demo)} /> Import demo data
            </label>
            <button type="button" class="btn btn-link btn-sm" onClick={() => downloadModule('customizations', true)}>
              Export what was made in the console
            </button>
          </div>
          {reply ? <Outcome reply={reply} /> : <AssetWarnings />}
        </section>
        {error ? <Failure error={error} retry={reload} /> : !shelves && <Spinner />}
        {shelves && <Shelf shelves={shelves} demo={demo} run={run} />}
      </fieldset>
    </div>
  );
}
