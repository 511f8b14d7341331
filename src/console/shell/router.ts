// Keeps the browser's history and the stack of screens in step. An entry holds more than its address can: actions
// that scripts made, the titles of the breadcrumbs, and the search.
import { loadAction } from '../actions/run.js';
import { stack } from '../actions/stack.js';
import type { Action } from '../actions/types.js';
import { newKey, type Screen, Visit } from '../actions/visit.js';
import { hasUnsavedWork, mayLeave } from '../core/leaving.js';
import { actionKinds } from '../core/registries.js';
import { session } from '../core/session.js';
import type { SearchState } from '../search/search.js';
import { addressOf, readAddress } from './address.js';

interface Entry {
  uid: number;
  menuId: number | undefined;
  screens: (Omit<Screen, 'visit'> & { visit: { key: string; action: Action; search: SearchState | undefined } })[];
}

const REMEMBERED = 40;
/** Recent visits, so that Back finds a list at the page where it was left. */
const visits = new Map<string, Visit>();
let stopWatchingSearch: (() => void) | undefined;

function record(step: boolean): void {
  const { screens, menuId, top } = stack;
  for (const { visit } of screens) visits.set(visit.key, visit);
  for (const key of [...visits.keys()].slice(0, -REMEMBERED)) visits.delete(key);
  const saved = screens.map(({ visit, ...place }) => ({
    ...place,
    visit: { key: visit.key, action: visit.action, search: visit.searchState },
  }));
  const entry: Entry = { uid: session.uid, menuId, screens: saved };
  const address = addressOf(screens);
  history[step && address !== location.pathname + location.search ? 'pushState' : 'replaceState'](entry, '', address);
  document.title = top?.title ? `${top.title} · Inlay` : 'Inlay';
  stopWatchingSearch?.();
  stopWatchingSearch = top?.visit.loaded?.search.watch(() => record(false));
}

async function restore(entry: Entry): Promise<void> {
  const screens: Screen[] = [];
  for (const { visit: saved, ...place } of entry.screens) {
    const { origin } = saved.action;
    const visit =
      visits.get(saved.key) ??
      new Visit(origin ? await loadAction(origin.id, origin.context) : saved.action, saved.key, saved.search);
    visits.set(visit.key, visit);
    screens.push({ ...place, visit, key: newKey() });
  }
  await show(screens, entry.menuId);
}

async function show(screens: Screen[], menuId?: number): Promise<void> {
  const top = screens.at(-1);
  await top?.visit.prepare(top.viewType);
  stack.show(screens, menuId, false);
}

async function follow(): Promise<void> {
  const entry = history.state as Entry | null;
  if (entry?.uid === session.uid) return restore(entry);
  const { screens, last } = await readAddress(location);
  const opensPage = last?.type === 'ir.actions.client' && !screens.length;
  if (!opensPage) await show(screens);
  if (last) await actionKinds.get(last.type)?.(last, { context: last.context });
}

async function onBack(): Promise<void> {
  const [entry, address] = [history.state, location.href];
  if (!(await mayLeave())) return record(true);
  // Saving may have written over the entry that the user went to.
  history.replaceState(entry, '', address);
  await follow();
}

/** Shows what the address names. If that fails, the home page shows and the failure is thrown. */
export async function startRouter(): Promise<void> {
  let started = false;
  stack.watch(() => record(started && stack.stepped));
  addEventListener('popstate', onBack);
  addEventListener('beforeunload', (event) => {
    if (hasUnsavedWork()) event.preventDefault();
  });
  await follow().finally(() => {
    started = true;
  });
}
