// Draws one screen: a view of a window action, or the page of a client action.
import type { VNode } from 'preact';
import { useErrorBoundary, useMemo } from 'preact/hooks';
import { clientActions } from '../core/registries.js';
import { useWatch } from '../core/store.js';
import { useLoad } from '../core/use-load.js';
import { Failure, Spinner } from '../ui/states.js';
import { Breadcrumbs } from '../views/breadcrumbs.js';
import type { Host, HostDialog } from '../views/types.js';
import { stack } from './stack.js';
import { type Screen, screenOf } from './visit.js';

interface FrameProps {
  screen: Screen;
  dialog?: HostDialog;
  /** How a dialog opens a record, since it has no breadcrumbs. */
  openRecord?: Host['openRecord'];
}

function navigation(screen: Screen): Pick<Host, 'openRecord' | 'showing' | 'switchView' | 'back'> {
  const { visit } = screen;
  const before = (): Screen[] => stack.screens.slice(0, -1);
  return {
    openRecord: async (resId, { siblings, context: defaults } = {}) => {
      if (!visit.types.includes('form')) return;
      const form = screenOf(visit, { viewType: 'form', resId, siblings, defaults, title: resId ? '' : 'New' });
      await stack.go([...(screen.viewType === 'form' ? before() : stack.screens), form]);
    },
    showing: (resId, title) => stack.top === screen && stack.amend({ resId, title }),
    switchView: (viewType) => stack.go([...before(), screenOf(visit, { viewType })]),
    back: async () => {
      if (stack.top !== screen) return;
      const viewType = visit.types.find((type) => type !== 'form');
      await stack.go(before().length || !viewType ? before() : [screenOf(visit, { viewType })]);
    },
  };
}

function ViewFrame({ screen, dialog, openRecord }: FrameProps): VNode {
  const { visit, viewType = '', resId, siblings = [] } = screen;
  const { error, reload } = useLoad(() => visit.prepare(viewType), []);
  const search = useWatch(visit.loaded?.search);
  const query = useMemo(() => search?.query(), [search, search?.version]);
  const [View, view] = [visit.component(viewType), visit.loaded?.views[viewType]];
  if (error) return <Failure error={error} retry={reload} />;
  if (!View || !view || !visit.loaded || !query) return <Spinner />;
  const { action, memory } = visit;
  const host: Host = {
    ...visit.loaded,
    ...navigation(screen),
    context: { ...action.context, ...screen.defaults },
    help: (action.help as string | undefined) ?? false,
    limit: (action.limit as number | undefined) || undefined,
    memory,
    dialog,
    resId,
    siblings,
  };
  if (dialog) Object.assign(host, { openRecord, back: async () => dialog.close() });
  return <View view={view} query={query} host={host} />;
}

function PageFrame({ screen: { visit }, dialog }: FrameProps): VNode {
  const found = clientActions.get(visit.action.tag ?? '');
  if (!found || !('page' in found)) return <Failure error={`There is no client action ${visit.action.tag}.`} />;
  return (
    <div class="o_action">
      {!dialog && (
        <div class="o_control_panel">
          <Breadcrumbs />
        </div>
      )}
      <div class={dialog ? 'modal-body' : 'o_content'}>
        <found.page action={visit.action} />
      </div>
    </div>
  );
}

export function Frame(props: FrameProps): VNode {
  const [error] = useErrorBoundary((fault) => console.error(fault));
  // A fault may come from the search, so trying again starts with none.
  const retry = (): void => {
    props.screen.visit.loaded?.search.clear();
    stack.refresh();
  };
  if (error) return <Failure error={error} retry={retry} />;
  return props.screen.viewType ? <ViewFrame {...props} /> : <PageFrame {...props} />;
}
