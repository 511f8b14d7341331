import type { ComponentType } from 'preact';
import { viewTypes } from '../core/registries.js';
import type { Context, Values } from '../core/types.js';
import { Search, type SearchState } from '../search/search.js';
import { loadViews, type ViewRequest } from '../views/load.js';
import type { View, ViewProps } from '../views/types.js';
import type { Action } from './types.js';

/** `randomUUID` exists only on secure origins. */
export function newKey(): string {
  return Math.random().toString(36).slice(2);
}

const components = new Map<string, ComponentType<ViewProps>>();

/** One opening of an action. Its views share it, and with it their search. */
export class Visit {
  readonly key: string;
  readonly action: Action;
  readonly memory: Values = {};
  /** The types of its views, without those that the console has no code for. */
  readonly types: string[];
  loaded: { views: Record<string, View>; search: Search } | undefined;
  readonly #restored: SearchState | undefined;

  constructor(action: Action, key: string = newKey(), restored?: SearchState) {
    this.action = action;
    this.key = key;
    this.#restored = restored;
    const known = (action.views ?? []).map(([, type]) => type).filter((type) => viewTypes.has(type));
    this.types = known.length || !action.res_model ? known : ['list', 'form'];
  }

  get searchState(): SearchState | undefined {
    return this.loaded?.search.state ?? this.#restored;
  }

  /** The view that it opens with. A phone gets cards where there are any. */
  get firstType(): string | undefined {
    const { res_id: id, mobile_view_mode: small = 'kanban' } = this.action;
    if (id && this.types.includes('form')) return 'form';
    const prefersSmall = matchMedia('(max-width: 720px)').matches && this.types[0] !== 'form';
    return this.types.find((type) => prefersSmall && type === small) ?? this.types[0];
  }

  /** Absent until `prepare` has ended. */
  component(type: string): ComponentType<ViewProps> | undefined {
    return this.loaded && components.get(type);
  }

  async prepare(type: string | undefined): Promise<void> {
    if (!type) return;
    const [component] = await Promise.all([viewTypes.get(type)?.load(), this.loaded ?? this.#load()]);
    if (component) components.set(type, component);
  }

  async #load(): Promise<void> {
    const { action } = this;
    const idOf = (type: string): number | false => action.views?.find((view) => view[1] === type)?.[0] ?? false;
    const searchId = ([action.search_view_id].flat()[0] as number | undefined) || idOf('search');
    const requests = [
      ...this.types.map((type): ViewRequest => [idOf(type), type]),
      [searchId, 'search'] as ViewRequest,
    ];
    const views = await loadViews(action.res_model ?? '', requests, action.context, action.id ?? false);
    const search = new Search(views.search as View, action);
    await search.start(this.#restored);
    this.loaded = { views, search };
  }
}

/** One step of the breadcrumbs. */
export interface Screen {
  /** A new key draws the screen afresh. */
  key: string;
  visit: Visit;
  title: string;
  /** Absent for the page of a client action. */
  viewType?: string;
  resId: number | false;
  siblings?: number[];
  /** The defaults of a new record. */
  defaults?: Context;
}

export function screenOf(visit: Visit, place: Partial<Screen> = {}): Screen {
  const { name, display_name: label, res_id: resId = false } = visit.action;
  return {
    key: newKey(),
    visit,
    title: name || String(label || ''),
    viewType: visit.firstType,
    resId: resId || false,
    ...place,
  };
}
