// Notices that modules were deployed, and shows their new menus and views.
import { loadAction } from '../actions/run.js';
import { stack } from '../actions/stack.js';
import { newKey, type Screen, Visit } from '../actions/visit.js';
import { loadAssets } from '../assets/load.js';
import { definitions } from '../core/definitions.js';
import { hasUnsavedWork } from '../core/leaving.js';
import { session } from '../core/session.js';
import { Store } from '../core/store.js';
import { notify } from '../ui/notifications.js';
import { loadMenus } from './menus.js';

/** An administrator may be running `inlay deploy --watch`, and waiting. */
const SECONDS_BETWEEN_CHECKS = { administrator: 2, user: 60 };

/** The server's stamp of the modules whose menus are on show. */
export const deployment = new Store('');
let isScreenOutdated = false;
let needsReload = false;
let isAnnounced = false;
let turn: Promise<unknown> = Promise.resolve();

/** Not through `rpc`: a check must neither move the progress bar nor report that it failed. */
async function readStamp(): Promise<string | undefined> {
  const init = { method: 'POST', headers: { 'content-type': 'application/json' }, body: '{}' };
  const reply = await fetch('/web/modules/stamp', init)
    .then((response) => response.json())
    .catch(() => undefined);
  return reply?.result;
}

/** Text outside a record's fields, such as a message or a search, has no guard of its own. */
function isAtWork(): boolean {
  const boxes = document.querySelectorAll<HTMLInputElement>('main :is(textarea, input[type=text], input[type=search])');
  const hasLooseText = [...boxes].some((box) => box.value && !box.closest('.o_field_widget, .o_pager'));
  return hasUnsavedWork() || hasLooseText || Boolean(document.querySelector('dialog[open]'));
}

async function renewed(screens: Screen[]): Promise<Screen[]> {
  const visits = new Map<Visit, Visit>();
  for (const visit of new Set(screens.map((screen) => screen.visit))) {
    const { origin } = visit.action;
    const action = origin ? await loadAction(origin.id, origin.context) : visit.action;
    visits.set(visit, new Visit(action, visit.key, visit.searchState));
  }
  const next = screens.map((screen) => ({ ...screen, key: newKey(), visit: visits.get(screen.visit) as Visit }));
  await next.at(-1)?.visit.prepare(next.at(-1)?.viewType);
  return next;
}

async function renewScreen(): Promise<void> {
  const { screens, menuId, top } = stack;
  if (top?.visit.action.tag === 'modules') {
    isScreenOutdated = needsReload;
    return;
  }
  // An action that is gone leaves the home page.
  const next = isAtWork() || needsReload ? [] : await renewed(screens).catch(() => []);
  if (isAtWork()) {
    if (!isAnnounced) notify('This page will refresh once your work is saved.', { title: 'Modules have changed' });
    isAnnounced = true;
  } else if (needsReload) location.reload();
  else if (stack.screens === screens) {
    isScreenOutdated = false;
    stack.show(next, menuId, false);
  }
}

async function check(): Promise<void> {
  const stamp = await readStamp();
  if (stamp && stamp !== deployment.value) {
    const [, assets] = await Promise.all([loadMenus(), loadAssets()]);
    needsReload ||= assets.needsReload;
    isScreenOutdated = true;
    isAnnounced = false;
    deployment.set(stamp);
  }
  if (isScreenOutdated) await renewScreen();
}

/** An earlier answer must never overwrite a later one. */
function inTurn(work: () => Promise<void>): Promise<void> {
  const done = turn.then(work);
  turn = done.catch(() => undefined);
  return done;
}

/** Takes in any deployment at once. */
export function catchUp(): Promise<void> {
  return inTurn(check);
}

/** Loads the modules' assets, and from then on follows deployments and the user's own changes in Settings. */
export async function followDeployments(): Promise<void> {
  deployment.set((await loadAssets()).stamp);
  definitions.watch(() => void inTurn(loadMenus));
  const checkQuietly = (): void => {
    if (!document.hidden) catchUp().catch(() => undefined);
  };
  setInterval(checkQuietly, 1000 * SECONDS_BETWEEN_CHECKS[session.is_system ? 'administrator' : 'user']);
  document.addEventListener('visibilitychange', checkQuietly);
}
