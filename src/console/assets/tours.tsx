// The tours that modules offer, and which of them is running.
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { stack } from '../actions/stack.js';
import { lazy } from '../core/lazy.js';
import { mayLeave } from '../core/leaving.js';
import { call } from '../core/orm.js';
import { session } from '../core/session.js';
import { Store, useWatch } from '../core/store.js';
import { MenuItem } from '../ui/dropdown.js';
import { notify } from '../ui/notifications.js';

export interface Step {
  trigger: string;
  content?: string;
  position?: string;
  tooltipPosition?: string;
  /** `click`, `edit TEXT` and the like, or a function. */
  run?: string | false | (() => unknown);
}

export interface Tour {
  url?: string | false;
  steps: Step[] | (() => Step[]);
  /** It is a test, which starts only when it is asked for. */
  test?: boolean;
  rainbowManMessage?: string;
}

export interface Run {
  name: string;
  steps: Step[];
  /** It takes the steps itself. */
  automatic: boolean;
  end(outcome: 'done' | 'skipped' | Error): void;
}

const tours = new Store<ReadonlyMap<string, Tour>>(new Map());
const running = new Store<Run | undefined>(undefined);
const Guide = lazy<{ run: Run }>(async () => (await import('./guide.js')).Guide);
const HOME = /^\/(web|odoo)?\/?$/;

const doneKey = (name: string): string => `tour ${session.uid} ${name}`;

export function addTour(name: string, tour: Tour): void {
  if (!tour?.steps) throw new Error('a tour needs steps');
  tours.set(new Map([...tours.value, [name, tour]]));
}

function follow(name: string, tour: Tour, automatic: boolean): Promise<void> {
  return new Promise((resolve, reject) => {
    const end: Run['end'] = (outcome) => {
      running.set(undefined);
      if (outcome instanceof Error) return reject(outcome);
      localStorage.setItem(doneKey(name), outcome);
      if (outcome === 'done' && !automatic && tour.rainbowManMessage) {
        const { textContent } = new DOMParser().parseFromString(tour.rainbowManMessage, 'text/html').body;
        notify(textContent, { type: 'success' });
      }
      resolve();
    };
    running.set({ name, steps: typeof tour.steps === 'function' ? tour.steps() : tour.steps, automatic, end });
  });
}

/** A `web_tour.tour` record has steps of its own, or adds its address and its closing words to those of a script. */
async function findTour(name: string): Promise<Tour> {
  const stored = await call<(Tour & { steps: Step[] }) | false>('web_tour.tour', 'get_tour_json_by_name', [name]);
  const scripted = tours.value.get(name);
  if (stored && (stored.steps.length || !scripted)) return stored;
  if (!scripted) throw new Error(`There is no tour named ${name}.`);
  return { ...(stored || {}), ...scripted };
}

/** Ends when the tour does. With the mode `auto` it takes the steps itself, and fails if one cannot be taken. */
export async function startTour(
  name: string,
  { mode = 'manual', url }: { mode?: string; url?: false } = {},
): Promise<void> {
  const tour = await findTour(name);
  const start = URL.parse((url ?? tour.url) || location.href, location.href);
  if (start?.origin === location.origin && start.pathname !== location.pathname) {
    if (!(await mayLeave())) return;
    start.searchParams.set('tour', name);
    if (!HOME.test(start.pathname)) return location.assign(start);
    await stack.go([], 0);
  }
  await follow(name, tour, mode === 'auto');
}

/** Read before the router rewrites the address. */
const asked = new URLSearchParams(location.search).get('tour');

/** An administrator is shown each tour once, without being led away: its tip waits for its first element. */
function offerNext(): void {
  const [name, tour] = [...tours.value].find(([key, { test }]) => !test && !localStorage.getItem(doneKey(key))) ?? [];
  if (name && tour && session.is_system && !running.value) follow(name, tour, false).then(offerNext);
}

export function Tours(): VNode | null {
  const { value: known } = useWatch(tours);
  const { value: run } = useWatch(running);
  useEffect(() => void (asked && startTour(asked, { url: false })), []);
  useEffect(() => void (asked || offerNext()), [known]);
  return run ? <Guide run={run} /> : null;
}

/** For the user's menu. */
export function TourItems(): VNode {
  const offered = [...useWatch(tours).value].filter(([, { test }]) => !test);
  return (
    <>
      {offered.map(([name]) => (
        <MenuItem key={name} icon="MapPin" onSelect={() => startTour(name)}>
          Tour: {name.replace(/_?tour_?|_/g, ' ').trim() || name}
        </MenuItem>
      ))}
    </>
  );
}
