import type { VNode } from 'preact';
import { doAction } from '../actions/run.js';
import { now } from '../core/dates.js';
import { session } from '../core/session.js';
import { useWatch } from '../core/store.js';
import { Icon } from '../ui/icon.js';
import { follow } from '../ui/link.js';
import { Empty } from '../ui/states.js';
import { AppIcon } from './app-icon.js';
import { childrenOf, type Menu, menuAddress, menus, openMenu } from './menus.js';

function App({ app }: { app: Menu }): VNode {
  const sections = childrenOf(app).map(({ name }) => name);
  return (
    <a class="o_app" data-menu-xmlid={app.xmlid} href={menuAddress(app)} onClick={follow(() => openMenu(app))}>
      <AppIcon app={app} />
      <strong>{app.name}</strong>
      <small>{sections.join(' · ')}</small>
    </a>
  );
}

export function Home(): VNode {
  const apps = childrenOf(useWatch(menus).value.root);
  return (
    <div class="o_home_menu o_content">
      <div class="page">
        <p class="text-muted">{now().toLocaleString({ weekday: 'long', day: 'numeric', month: 'long' })}</p>
        <h1>Hello, {session.name}</h1>
        <nav class="o_apps" aria-label="Apps">
          {apps.map((app) => (
            <App key={app.id} app={app} />
          ))}
          {session.is_system && (
            <a class="o_app add-app" href="/odoo/modules" onClick={follow(() => doAction('modules'))}>
              <span class="app-icon">
                <Icon name="Plus" />
              </span>
              <strong>Modules</strong>
              <small>Upload or install an app</small>
            </a>
          )}
        </nav>
        {!apps.length && !session.is_system && (
          <Empty title="No apps yet">Ask an administrator to give you access to one.</Empty>
        )}
      </div>
    </div>
  );
}
