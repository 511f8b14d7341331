import './modules.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { call, callButton } from '../core/orm.js';
import { useLoad } from '../core/use-load.js';
import { loadMenus } from '../shell/menus.js';
import { confirm } from '../ui/questions.js';
import { Failure, Spinner } from '../ui/states.js';
import { Upload } from './upload.js';

interface Module {
  id: number;
  name: string;
  shortdesc: string | false;
  summary: string | false;
  latest_version: string | false;
  state: string;
  imported: boolean;
}

const MODEL = 'ir.module.module';

function readModules(): Promise<Module[]> {
  const fields = ['name', 'shortdesc', 'summary', 'latest_version', 'state', 'imported'];
  return call(MODEL, 'search_read', [[['built_in', '=', false]], fields]);
}

function ModuleCard({ module, onChange }: { module: Module; onChange(): Promise<void> }): VNode {
  const [busy, setBusy] = useState(false);
  const installed = module.state === 'installed';
  const title = module.shortdesc || module.name;
  const toggle = async (): Promise<void> => {
    const warning = `This deletes the records and fields of ${title}, and uninstalls the modules that depend on it.`;
    if (installed && !(await confirm(warning, { title: `Uninstall ${title}?`, yes: 'Uninstall', danger: true })))
      return;
    setBusy(true);
    const method = installed ? 'button_immediate_uninstall' : 'button_immediate_install';
    await callButton(MODEL, method, [[module.id]], {})
      .then(onChange)
      .finally(() => setBusy(false));
  };
  return (
    <li class="module-card" data-module={module.name}>
      <h3>{title}</h3>
      <p class="text-muted">{module.summary}</p>
      <footer>
        <code>
          {module.name} {module.latest_version}
        </code>
        {module.name !== 'base' && (installed || !module.imported) && (
          <button
            type="button"
            class={installed ? 'btn btn-link btn-sm' : 'btn btn-secondary btn-sm'}
            disabled={busy}
            onClick={toggle}
          >
            {installed ? 'Uninstall' : 'Install'}
          </button>
        )}
      </footer>
    </li>
  );
}

export function ModulesPage(): VNode {
  const { value: modules, error, reload } = useLoad(readModules, []);
  const refresh = async (): Promise<void> => void (await Promise.all([reload(), loadMenus()]));
  const section = (title: string, state: string): VNode | undefined => {
    const shown = modules?.filter((module) => module.state === state) ?? [];
    if (!shown.length) return undefined;
    return (
      <section class="stack">
        <h2>{title}</h2>
        <ul class="module-cards">
          {shown.map((module) => (
            <ModuleCard key={module.id} module={module} onChange={refresh} />
          ))}
        </ul>
      </section>
    );
  };
  return (
    <div class="page modules-page">
      <Upload onInstalled={refresh} />
      {error ? <Failure error={error} retry={reload} /> : !modules && <Spinner />}
      {section('Installed', 'installed')}
      {section('Available', 'uninstalled')}
    </div>
  );
}
