// What is around the content of every view: the control panel, the search panel and, in a dialog, the footer.
import { type ComponentChildren, createContext, type VNode } from 'preact';
import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import { flag } from '../core/arch.js';
import { lazy } from '../core/lazy.js';
import { viewTypes } from '../core/registries.js';
import { SearchBar } from '../search/bar.js';
import { SearchPanel } from '../search/panel.js';
import { showsPanel } from '../search/panel-sections.js';
import { classes } from '../ui/classes.js';
import { Html } from '../ui/html.js';
import { Icon } from '../ui/icon.js';
import { useKeptScroll } from '../ui/scroll.js';
import { Empty } from '../ui/states.js';
import { isSample } from './abilities.js';
import { Breadcrumbs } from './breadcrumbs.js';
import type { Host, View } from './types.js';

const Banner = lazy(async () => (await import('./qweb/banner.js')).Banner);
const Sample = lazy(async () => (await import('./sample/index.js')).Sample);
const ShownView = createContext<View | undefined>(undefined);

interface LayoutProps {
  view: View;
  host: Host;
  class?: string;
  /** Before the search bar: the Actions menu and the like. */
  menus?: ComponentChildren;
  /** At the end: New, Save. In a dialog they go to the footer. */
  buttons?: ComponentChildren;
  /** Takes the place of the search bar. */
  selection?: ComponentChildren;
  pager?: ComponentChildren;
  children: ComponentChildren;
}

function Switcher({ view, host }: { view: View; host: Host }): VNode | null {
  const offered = Object.keys(host.views).flatMap((type) => {
    const found = viewTypes.get(type);
    return found && !found.single ? [{ ...found, type }] : [];
  });
  if (offered.length < 2) return null;
  return (
    <nav class="o_cp_switch_buttons" aria-label="Views">
      {offered.map(({ type, label, icon }) => (
        <button
          key={type}
          type="button"
          class={`o_switch_view o_${type}`}
          title={label}
          aria-label={label}
          aria-pressed={type === view.type}
          onClick={() => host.switchView(type)}
        >
          <Icon name={icon} />
        </button>
      ))}
    </nav>
  );
}

/** A view of sample data is drawn inside the real one, so it has nothing around it. */
export function Layout(props: LayoutProps): VNode {
  return (
    <ShownView.Provider value={props.view}>
      {isSample(props.view) ? props.children : <Surround {...props} />}
    </ShownView.Provider>
  );
}

function Surround({ view, host, class: extra, menus, buttons, selection, pager, children }: LayoutProps): VNode {
  const { single, ungrouped } = viewTypes.get(view.type) ?? {};
  const { dialog, search } = host;
  const root = useRef<HTMLDivElement>(null);
  // The control that led here is gone, so the keyboard starts again from the new view.
  useLayoutEffect(() => {
    if (document.activeElement === document.body) root.current?.focus();
  }, []);
  return (
    <div ref={root} tabIndex={-1} class={classes('o_action o_view_controller', `o_${view.type}_view`, extra)}>
      {!(dialog && single) && (
        <div class={classes('o_control_panel', !single && 'has-search')}>
          {!dialog && (
            <div class="panel-start">
              <Breadcrumbs />
              {menus}
            </div>
          )}
          {!single && (
            <div class="panel-middle">{selection || <SearchBar search={search} grouping={!ungrouped} />}</div>
          )}
          <div class="panel-end">
            {pager}
            {!single && !dialog && <Switcher view={view} host={host} />}
            {!dialog && buttons}
          </div>
        </div>
      )}
      {view.arch.attrs.banner_route && <Banner route={view.arch.attrs.banner_route} />}
      <div class={classes('view-body', dialog && 'modal-body')}>
        {showsPanel(search, view.type) && <SearchPanel search={search} />}
        <div ref={useKeptScroll(host.memory, single ? undefined : `${view.type} scroll`)} class="o_content">
          {children}
        </div>
      </div>
      {dialog && buttons && <footer class="modal-footer">{buttons}</footer>}
    </div>
  );
}

/** It takes the place of Save, so the second half of a double click on that must not press it. */
export function NewButton({
  class: extra,
  quiet,
  onClick,
}: {
  class: string;
  quiet?: boolean;
  onClick(): unknown;
}): VNode {
  return (
    <button
      type="button"
      class={classes('btn', !quiet && 'btn-primary', extra)}
      data-hotkey="c"
      onClick={({ detail }) => detail < 2 && onClick()}
    >
      <Icon name="Plus" />
      New
    </button>
  );
}

function Nothing({ host: { search, help } }: { host: Host }): VNode {
  if (!search.isNarrowed)
    return help ? (
      <Empty>
        <Html html={help} class="action-help" />
      </Empty>
    ) : (
      <Empty title="Nothing here yet" />
    );
  return (
    <Empty icon="Search" title="No records match">
      <button type="button" class="btn" onClick={() => search.clear()}>
        Clear the search
      </button>
    </Empty>
  );
}

/** Stands in for the records when there are none. */
export function NoRecords({ host }: { host: Host }): VNode {
  const view = useContext(ShownView);
  return (
    <>
      {view && flag(view.arch.attrs.sample) && !host.dialog && <Sample view={view} host={host} />}
      <Nothing host={host} />
    </>
  );
}
