import type { ComponentType } from 'preact';
import type { Arch } from '../core/arch.js';
import type { Context, Domain, Fields, Values } from '../core/types.js';
import type { Query, SavedFilter, Search } from '../search/search.js';
import type { IconName } from '../ui/icon.js';

/** An action that is offered in the Actions or the Print menu. */
export interface Binding {
  id: number;
  name: string;
  domain?: string;
}

export interface View {
  id: number | false;
  type: string;
  model: string;
  arch: Arch;
  fields: Fields;
  /** The fields of every model that the view and its embedded views show. */
  models: Record<string, Fields>;
  toolbar?: { action?: Binding[]; print?: Binding[] };
  filters?: SavedFilter[];
}

/** Lets a list in a dialog pick records. */
export interface Picker {
  multiple: boolean;
  /** Takes the choice. The view then closes the dialog. */
  pick(ids: number[]): void;
  /** Gives the id of a new record, if the user made one. */
  create?(): Promise<number | undefined>;
}

/** The dialog that a view is shown in. */
export interface HostDialog {
  /** `saved` is the id of the record, if the dialog ends by saving it. */
  close(saved?: number): void;
  /** Set for an action's dialog, which its buttons close. It refreshes what is behind. */
  onClose?(): unknown;
  picker?: Picker;
}

/** The window action that a view is part of. */
export interface Host {
  /** The action's context. */
  context: Context;
  /** HTML for a view with no records. */
  help: string | false;
  limit: number | undefined;
  /** The views of the action, by type. */
  views: Record<string, View>;
  search: Search;
  /** Where a view keeps what must outlast a visit to a record, such as its page. Use the view's type as the key. */
  memory: Values;
  dialog?: HostDialog;
  /** The record that a form shows; `false` for a new one. */
  resId: number | false;
  /** The records that a form's pager steps through. */
  siblings: readonly number[];
  /** Shows a record in the action's form; `false` starts a new one, with the defaults in `context`. */
  openRecord(id: number | false, options?: { siblings?: number[]; context?: Context }): Promise<void>;
  /** A form tells which record it now shows, for the breadcrumb and the address. */
  showing(id: number | false, title: string): void;
  switchView(type: string): Promise<void>;
  /** Leaves a form for what was before it. */
  back(): Promise<void>;
}

export interface ViewProps {
  view: View;
  /** What the action and the search bar ask for. It is a new object whenever that changes. */
  query: Query;
  host: Host;
}

export interface ViewType {
  label: string;
  icon: IconName;
  /** It shows one record, so it has no search bar and no place in the switcher. */
  single?: boolean;
  /** The search bar offers no grouping. */
  ungrouped?: boolean;
  load(): Promise<ComponentType<ViewProps>>;
}

/** What an entry of the Actions menu works on. */
export interface MenuTarget {
  view: View;
  context: Context;
  /** The form's record or the selected rows. It is empty when nothing is selected. */
  ids: number[];
  /** The records as shown, as far as they are loaded. */
  values: Values[];
  /** That of the search; a form has none. */
  domain?: Domain;
  /** The names of the columns that a list shows. */
  columns?: string[];
  reload(): Promise<unknown>;
  /** Shows these records, after they were made from the target's. */
  onCopied(ids: number[]): unknown;
  onDeleted(): unknown;
}

export interface MenuEntry {
  label: string;
  icon: IconName;
  /** Entries are listed by this, from low to high. */
  sequence: number;
  applies(target: MenuTarget): boolean;
  run(target: MenuTarget): unknown;
}
