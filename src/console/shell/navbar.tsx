import { Fragment, type VNode } from 'preact';
import { doAction } from '../actions/run.js';
import { stack } from '../actions/stack.js';
import { TourItems } from '../assets/tours.js';
import { mayLeave } from '../core/leaving.js';
import { call } from '../core/orm.js';
import { rpc } from '../core/rpc.js';
import { session } from '../core/session.js';
import { useWatch } from '../core/store.js';
import type { Values } from '../core/types.js';
import logo from '../logo.svg';
import { Avatar } from '../ui/avatar.js';
import { classes } from '../ui/classes.js';
import { Dropdown, MenuItem } from '../ui/dropdown.js';
import { Icon } from '../ui/icon.js';
import { follow } from '../ui/link.js';
import { childrenOf, currentMenu, loadMenus, type Menu, menuAddress, menus, openMenu } from './menus.js';
import { openPalette } from './palette.js';
import { openPasswordDialog } from './password.js';

function holdsCurrent(menu: Menu): boolean {
  return menu === currentMenu() || childrenOf(menu).some(holdsCurrent);
}

function MenuLink({ menu, class: name }: { menu: Menu; class: string }): VNode {
  return (
    <a
      class={name}
      data-menu-xmlid={menu.xmlid}
      aria-current={menu === currentMenu() ? 'page' : undefined}
      href={menuAddress(menu)}
      onClick={follow(() => openMenu(menu))}
    >
      {menu.name}
    </a>
  );
}

function Branch({ menu }: { menu: Menu }): VNode {
  const entry = (child: Menu): VNode => (
    <Fragment key={child.id}>
      {child.actionID ? <MenuLink menu={child} class="dropdown-item" /> : <p class="menu-heading">{child.name}</p>}
      {child.children.length > 0 && (
        <div class="menu-branch">
          <Branch menu={child} />
        </div>
      )}
    </Fragment>
  );
  return <>{childrenOf(menu).map(entry)}</>;
}

function Section({ menu }: { menu: Menu }): VNode {
  if (!menu.children.length) return <MenuLink menu={menu} class="nav-item" />;
  return (
    <Dropdown
      class={classes('nav-item', holdsCurrent(menu) && 'is-current')}
      label={
        <span data-menu-xmlid={menu.xmlid}>
          {menu.name} <Icon name="ChevronDown" />
        </span>
      }
    >
      {menu.actionID && <MenuLink menu={menu} class="dropdown-item" />}
      <Branch menu={menu} />
    </Dropdown>
  );
}

async function goHome(): Promise<void> {
  await stack.go([], 0);
  await loadMenus();
}

async function logOut(): Promise<void> {
  if (!(await mayLeave())) return;
  await rpc('/web/session/destroy');
  location.assign('/web/login');
}

async function openPreferences(): Promise<void> {
  const action = await call<Values>('res.users', 'action_get');
  await doAction({ ...action, res_id: session.uid });
}

function UserMenu(): VNode {
  return (
    <Dropdown
      class="o_user_menu"
      title={`Account of ${session.name}`}
      label={<Avatar name={session.name} of={['res.partner', session.partner_id]} />}
      align="end"
    >
      <p class="menu-note">
        <strong>{session.name}</strong>
        <br />
        {session.username}
      </p>
      <hr />
      <MenuItem icon="User" onSelect={openPreferences}>
        Preferences
      </MenuItem>
      <MenuItem icon="KeyRound" onSelect={openPasswordDialog}>
        Change password
      </MenuItem>
      <TourItems />
      {session.is_system && (
        <MenuItem icon="Package" onSelect={() => doAction('modules', { menuId: 0 })}>
          Modules
        </MenuItem>
      )}
      <MenuItem icon="LogOut" onSelect={logOut}>
        Log out
      </MenuItem>
    </Dropdown>
  );
}

export function Navbar(): VNode {
  useWatch(stack);
  const app = useWatch(menus).value[currentMenu()?.appID ?? ''];
  return (
    <header class="o_main_navbar">
      <a class="o_menu_toggle" href="/odoo" title="Home" aria-label="Home" onClick={follow(goHome)}>
        <img src={logo} alt="" width="26" height="26" />
      </a>
      {app ? <MenuLink menu={app} class="o_menu_brand" /> : <span class="o_menu_brand">Inlay</span>}
      <nav class="o_menu_sections" aria-label="Menus">
        {childrenOf(app).map((menu) => (
          <Section key={menu.id} menu={menu} />
        ))}
      </nav>
      {app?.children.length ? (
        <Dropdown class="icon-button phone-only" title="Menus" label={<Icon name="Menu" />} align="end">
          <Branch menu={app} />
        </Dropdown>
      ) : null}
      <button
        type="button"
        class="palette-button"
        title="Go to a menu"
        aria-keyshortcuts="Control+K"
        onClick={openPalette}
      >
        <Icon name="Search" />
        <span>Go to…</span>
        <kbd>Ctrl K</kbd>
      </button>
      <UserMenu />
    </header>
  );
}
