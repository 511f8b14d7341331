import type { ComponentChildren, VNode } from 'preact';
import type { Example } from '../../server/routes/modules-page.js';
import { Dropdown, MenuItem } from '../ui/dropdown.js';
import { Icon } from '../ui/icon.js';
import { rollBack, uninstall, type Work } from './changes.js';
import { downloadModule } from './export.js';

export interface Module extends Example {
  id: number;
  installed: boolean;
  imported: boolean;
}

export function Cards({ title, children }: { title: string; children: VNode[] }): VNode | null {
  if (!children.length) return null;
  return (
    <section class="stack" aria-label={title}>
      <h2>{title}</h2>
      <ul class="module-cards">{children}</ul>
    </section>
  );
}

function Card({ module, children }: { module: Example; children: ComponentChildren }): VNode {
  return (
    <li class="module-card" data-module={module.name}>
      <h3>{module.title}</h3>
      <p class="text-muted">{module.summary}</p>
      <footer>
        <code>
          {module.name} {module.version}
        </code>
        {children}
      </footer>
    </li>
  );
}

export function AvailableCard({ module, onInstall }: { module: Example; onInstall(): unknown }): VNode {
  return (
    <Card module={module}>
      <button type="button" class="btn btn-sm" aria-label={`Install ${module.title}`} onClick={onInstall}>
        Install
      </button>
    </Card>
  );
}

export function InstalledCard({ module, run }: { module: Module; run(work: Work): unknown }): VNode {
  const { name, title, imported } = module;
  return (
    <Card module={module}>
      {name !== 'base' && (
        <Dropdown class="icon-button" title={`Manage ${title}`} label={<Icon name="Ellipsis" />} align="end">
          {imported && (
            <>
              <MenuItem icon="Clock" onSelect={() => run(rollBack(name, title))}>
                History
              </MenuItem>
              <MenuItem icon="Download" onSelect={() => downloadModule(name)}>
                Export
              </MenuItem>
            </>
          )}
          <MenuItem icon="Trash2" onSelect={() => run(uninstall(name, title))}>
            Uninstall…
          </MenuItem>
        </Dropdown>
      )}
    </Card>
  );
}
