import type { Action } from '../actions/types.js';
import { contextScope, evaluate, evaluateDict, holds } from '../core/python.js';
import { Watchable } from '../core/store.js';
import type { Context, Domain, Values } from '../core/types.js';
import type { View } from '../views/types.js';
import { defaultChoices } from './defaults.js';
import { chosenQuery } from './facets.js';
import { groupSpecs, type Item, readItems } from './items.js';
import { panelDefaults, panelDomain } from './panel-sections.js';

export interface Query {
  domain: Domain;
  context: Context;
  /** Such as `stage_id` and `date:month`. */
  groupBy: string[];
  /** Empty unless the user chose one. */
  order: string;
}

/** An `ir.filters` record. */
export interface SavedFilter {
  id: number;
  name: string;
  domain: string;
  context: string;
  sort: string;
  is_default: boolean;
  user_id: unknown;
}

export type Choice =
  | { kind: 'filter'; key: number; period?: string }
  | { kind: 'field'; key: number; value: unknown; label: string; exact?: boolean }
  | { kind: 'group'; spec: string }
  | { kind: 'condition'; domain: Domain; label: string }
  | { kind: 'saved'; id: number };

/** Plain data, so that the browser's history can hold it. */
export interface SearchState {
  choices: Choice[];
  /** The values that are ticked in the search panel, by field. */
  panel: Record<string, unknown[]>;
  order: string;
}

const isSame = (first: Choice, second: Choice): boolean => JSON.stringify(first) === JSON.stringify(second);

/** The search of one action, which all its views share. */
export class Search extends Watchable {
  readonly view: View;
  readonly action: Action;
  readonly scope: Values;
  readonly items: Item[];
  state: SearchState = { choices: [], panel: {}, order: '' };
  /** The view on show may set this, to have more saved with a favourite, such as a graph's measure. */
  viewContext: (() => Context) | undefined;

  constructor(view: View, action: Action) {
    super();
    this.view = view;
    this.action = action;
    this.scope = contextScope(action.context);
    this.items = readItems(view, this.scope);
  }

  get saved(): SavedFilter[] {
    return this.view.filters ?? [];
  }

  /** Whether the user has narrowed the action's records at all. */
  get isNarrowed(): boolean {
    return chosenQuery(this).domain.length + panelDomain(this).length > 0;
  }

  async start(restored: SearchState | undefined): Promise<void> {
    const { context } = this.action;
    const favourite = !context.search_disable_custom_filters && this.saved.find((filter) => filter.is_default);
    this.state = restored ?? { ...this.state, panel: panelDefaults(this) };
    if (restored) return;
    if (favourite) this.useSaved(favourite);
    else this.state.choices = await defaultChoices(this.items, context);
  }

  offered(kind: Item['kind']): Item[] {
    return this.items.filter((item) => item.kind === kind && !holds(item.attrs.invisible, this.scope));
  }

  set(change: Partial<SearchState>): void {
    this.state = { ...this.state, ...change };
    this.changed();
  }

  has(choice: Choice): boolean {
    return this.state.choices.some((other) => isSame(choice, other));
  }

  add(choice: Choice): void {
    if (!this.has(choice)) this.set({ choices: [...this.state.choices, choice] });
  }

  remove(choices: readonly Choice[]): void {
    this.set({ choices: this.state.choices.filter((kept) => !choices.some((choice) => isSame(choice, kept))) });
  }

  toggle(choice: Choice): void {
    if (this.has(choice)) this.remove([choice]);
    else this.add(choice);
  }

  clear(): void {
    this.set({ choices: [], panel: {} });
  }

  /** A favourite takes the place of the whole search. */
  useSaved({ id, sort, context }: SavedFilter): void {
    const terms = (evaluate(sort || '[]') as string[]).map((term) => term.replace(/^-(.*)/, '$1 desc'));
    const groups = groupSpecs(this.view, evaluateDict(context, this.scope).group_by).map(
      (spec): Choice => ({ kind: 'group', spec }),
    );
    this.set({ choices: [{ kind: 'saved', id }, ...groups], order: terms.join(', ') });
  }

  /** `without` leaves out one field of the search panel, whose own counts must not depend on it. */
  query(without?: string): Query {
    const chosen = chosenQuery(this);
    const { group_by: _grouping, ...context } = { ...this.action.context, ...chosen.context };
    const groupBy = this.state.choices.flatMap((choice) => (choice.kind === 'group' ? choice.spec : []));
    return {
      domain: [...(this.action.domain ?? []), ...chosen.domain, ...panelDomain(this, without)],
      context,
      groupBy: groupBy.length ? groupBy : groupSpecs(this.view, this.action.context.group_by),
      order: this.state.order,
    };
  }
}
