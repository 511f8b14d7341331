import type { ComponentChildren, VNode } from 'preact';
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Values } from '../core/types.js';
import { classes } from './classes.js';
import { useFloating } from './floating.js';

export interface Suggestion {
  label: ComponentChildren;
  /** `command` is something to do, not a match. `nested` belongs to the suggestion before. */
  kind?: 'command' | 'nested';
  pick(): unknown;
}

interface ComboboxProps {
  /** Shown while the user is not typing. */
  text?: string;
  placeholder?: string;
  class?: string;
  /** Further attributes of the input. */
  control: Values;
  /** Suggests nothing until something is typed. */
  quiet?: boolean;
  suggest(typed: string): Suggestion[] | Promise<Suggestion[]>;
  /** The user emptied the box and left it. */
  onClear?(): unknown;
  /** The user left the box with text that stands for nothing. */
  onDrop?(typed: string): unknown;
  /** Is handed each choice that takes time. */
  onWork?(work: Promise<unknown>): void;
  /** Backspace in an empty box. */
  onErase?(): unknown;
}

const PAUSE_MS = 150;

/** A text box with suggestions. Enter takes the marked one, and so does Tab if it matches what was typed. */
export function Combobox({
  text = '',
  placeholder,
  class: extra,
  control,
  quiet,
  suggest,
  onClear,
  onDrop,
  onWork,
  onErase,
}: ComboboxProps): VNode {
  const [typed, setTyped] = useState<string>();
  const [list, setList] = useState<{ query: string; items: Suggestion[] }>();
  const [marked, setMarked] = useState(0);
  const [input, panel] = [useRef<HTMLInputElement>(null), useRef<HTMLDivElement>(null)];
  const asked = useRef({ turn: 0, timer: 0, isClosed: true }).current;
  const listId = useId();
  useFloating(panel, input);
  useLayoutEffect(() => panel.current?.children[marked]?.scrollIntoView({ block: 'nearest' }), [marked]);
  const close = (): void => {
    asked.turn += 1;
    asked.isClosed = true;
    clearTimeout(asked.timer);
    setList(undefined);
    setTyped(undefined);
  };
  const open = async (query: string): Promise<void> => {
    const turn = ++asked.turn;
    asked.isClosed = false;
    const items = quiet && !query.trim() ? undefined : await suggest(query.trim());
    if (turn !== asked.turn) return;
    setList(items && { query, items });
    setMarked(0);
  };
  const track = (work: unknown): unknown => work instanceof Promise && onWork?.(work);
  const pick = (item: Suggestion | undefined): void => {
    close();
    track(item?.pick());
  };
  /** The user may be quicker than the server, so the list on the screen may be of older text. */
  const accept = async (matchesOnly: boolean): Promise<void> => {
    const shown = list?.query === (typed ?? '') ? list.items[marked] : undefined;
    close();
    if (typed === '' && !marked) return void onClear?.();
    const item = shown ?? (await suggest(typed?.trim() ?? ''))[0];
    if (item && !(matchesOnly && item.kind === 'command')) await item.pick();
    else if (typed?.trim()) onDrop?.(typed);
  };
  const onInput = ({ currentTarget: { value } }: { currentTarget: HTMLInputElement }): void => {
    setTyped(value);
    asked.isClosed = false;
    clearTimeout(asked.timer);
    asked.timer = window.setTimeout(() => open(value), PAUSE_MS);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const { key } = event;
    const isActive = list !== undefined || typed !== undefined;
    const step = { ArrowDown: 1, ArrowUp: -1 }[key];
    if (key === 'Backspace' && !input.current?.value) onErase?.();
    if (key === 'Tab' && typed && !quiet) track(accept(true));
    if (step && list) setMarked((marked + step + list.items.length) % (list.items.length || 1));
    else if (step && !quiet) open(typed ?? '');
    else if (key === 'Enter' && isActive) track(accept(false));
    else if (key === 'Escape' && isActive) close();
    else return;
    event.preventDefault();
    event.stopPropagation();
  };
  const onBlur = (): void => {
    // Going to another window is not leaving the box, and a key may have dealt with the text already.
    if (!document.hasFocus() || asked.isClosed) return;
    const matches = list?.query === typed ? (list?.items.filter(({ kind }) => kind !== 'command') ?? []) : [];
    close();
    if (typed === '') onClear?.();
    else if (matches.length === 1 && !quiet) track(matches[0]?.pick());
    else if (typed?.trim()) onDrop?.(typed);
  };
  return (
    <>
      <input
        {...control}
        ref={input}
        type="text"
        role="combobox"
        class={extra}
        autocomplete="off"
        aria-autocomplete="list"
        aria-expanded={list !== undefined}
        aria-controls={listId}
        aria-activedescendant={list?.items.length ? `${listId}-${marked}` : undefined}
        placeholder={placeholder}
        value={typed ?? text}
        onInput={onInput}
        onKeyDown={onKeyDown}
        onBlur={onBlur}
        onClick={() => list || open(typed ?? '')}
      />
      {list && (
        <div
          ref={panel}
          id={listId}
          popover="manual"
          role="listbox"
          class="menu suggestions"
          onMouseDown={(event) => event.preventDefault()}
        >
          {list.items.map((item, index) => (
            <button
              key={index}
              id={`${listId}-${index}`}
              type="button"
              role="option"
              tabIndex={-1}
              aria-selected={index === marked}
              class={classes('dropdown-item', item.kind)}
              onPointerMove={() => setMarked(index)}
              onClick={() => pick(item)}
            >
              <span>{item.label}</span>
            </button>
          ))}
          {!list.items.length && <p class="menu-note">No matches</p>}
        </div>
      )}
    </>
  );
}
