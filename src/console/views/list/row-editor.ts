import type { RefObject } from 'preact';
import { useLayoutEffect, useReducer, useRef } from 'preact/hooks';
import type { DataRecord } from '../../records/record.js';

interface EditorOptions {
  /** The rows in order, to know which is next. */
  records(): DataRecord[];
  /** Takes the row's changes, or gives `false` to stay in it. */
  commit(record: DataRecord): Promise<boolean>;
  /** Drops a row that was just added, or the changes of any other. */
  abandon(record: DataRecord, isFresh: boolean): unknown;
  /** Makes a row after the last. */
  add?(): unknown;
}

export interface RowEditor {
  record: DataRecord | undefined;
  table: RefObject<HTMLTableElement | null>;
  start(record: DataRecord, field?: string): Promise<void>;
  /** Starts on a row that was just added. It is dropped again if it is left untouched. */
  startFresh(record: DataRecord): Promise<void>;
  /** Gives whether no row is being edited any more. */
  finish(): Promise<boolean>;
  cancel(): Promise<void>;
  onKeyDown(event: KeyboardEvent): void;
}

const CONTROLS = 'input:not([tabindex="-1"]), select, textarea';

function controlsOf(table: HTMLElement | null, field = ''): HTMLElement[] {
  return [
    ...(table?.querySelectorAll<HTMLElement>(
      `.o_selected_row .o_field_widget${field && `[name="${field}"]`} :is(${CONTROLS})`,
    ) ?? []),
  ];
}

/** Editing a list in place, one row at a time. A click elsewhere ends the row. */
export function useRowEditor(given: EditorOptions): RowEditor {
  const table = useRef<HTMLTableElement>(null);
  const state = useRef<{
    options: EditorOptions;
    record?: DataRecord;
    fresh?: DataRecord;
    field?: string;
    finishing?: Promise<boolean>;
  }>({ options: given }).current;
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  state.options = given;
  if (state.record && !given.records().includes(state.record)) state.record = undefined;
  const leave = (): void => {
    const row = table.current?.querySelector<HTMLElement>('.o_selected_row');
    if (row?.contains(document.activeElement)) row.focus();
    Object.assign(state, { record: undefined, fresh: undefined });
    redraw();
  };
  const cancel = async (): Promise<void> => {
    const { record, fresh } = state;
    leave();
    if (record) await state.options.abandon(record, record === fresh);
  };
  const commit = async (record: DataRecord): Promise<boolean> => {
    if (record.onchanges.isExpecting) await record.onchanges.finish();
    if (record === state.fresh && !record.isDirty) await cancel();
    else if (await state.options.commit(record)) leave();
    return state.record !== record;
  };
  const finish = async (): Promise<boolean> => {
    if (!state.record) return true;
    state.finishing ??= commit(state.record).finally(() => {
      state.finishing = undefined;
    });
    return state.finishing;
  };
  const start = async (record: DataRecord, field?: string): Promise<void> => {
    if (state.record === record || (state.record && !(await finish()))) return;
    Object.assign(state, { record, field });
    redraw();
  };
  const startFresh = async (record: DataRecord): Promise<void> => {
    await start(record);
    state.fresh = record;
  };
  const advance = async (record: DataRecord): Promise<void> => {
    const records = state.options.records();
    const next = records[records.indexOf(record) + 1];
    if (!(await finish()) || !state.options.records().includes(record)) return;
    await (next ? start(next) : state.options.add?.());
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, target, shiftKey } = event;
    const leavesRow = key === 'Tab' && !shiftKey && target === controlsOf(table.current).at(-1);
    const isEnter = key === 'Enter' && !shiftKey && !(target instanceof HTMLButtonElement);
    if (!state.record || event.defaultPrevented || !(leavesRow || isEnter || key === 'Escape')) return;
    event.preventDefault();
    if (key === 'Escape') cancel();
    else advance(state.record);
  };
  useLayoutEffect(() => {
    if (!state.record) return undefined;
    const control = controlsOf(table.current, state.field)[0] ?? controlsOf(table.current)[0];
    control?.focus();
    if (control instanceof HTMLInputElement) control.select();
    const onClick = ({ target }: Event): void => {
      const element = target as Element;
      const isElsewhere = element.closest('dialog') === table.current?.closest('dialog');
      if (isElsewhere && !element.closest('.o_selected_row, [data-keeps-row]')) finish();
    };
    addEventListener('click', onClick, true);
    return () => removeEventListener('click', onClick, true);
  }, [state.record]);
  return { record: state.record, table, start, startFresh, finish, cancel, onKeyDown };
}
