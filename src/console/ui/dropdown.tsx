import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { classes } from './classes.js';
import { useFloating } from './floating.js';
import { Icon, type IconName } from './icon.js';

interface DropdownProps {
  /** What the button shows. */
  label: ComponentChildren;
  /** The button's name, if it shows no text. */
  title?: string;
  class?: string;
  menuClass?: string;
  align?: 'start' | 'end';
  children: ComponentChildren;
}

function moveFocus(menu: HTMLElement | null, step: number): void {
  const items = [...(menu?.querySelectorAll<HTMLElement>('a[href], button:not(:disabled)') ?? [])];
  const index = items.indexOf(document.activeElement as HTMLElement);
  items.at(index < 0 && step < 0 ? -1 : (index + step) % items.length)?.focus();
}

/** A button that opens a menu. A click on an item closes it, unless the item is inside a `data-stays` element. */
export function Dropdown({ label, title, class: extra = 'btn', menuClass, align, children }: DropdownProps): VNode {
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const menu = useRef<HTMLDivElement>(null);
  useFloating(menu, button, align);
  useLayoutEffect(() => {
    if (!open) return undefined;
    const closeIfOutside = ({ target }: Event): void => {
      if (!button.current?.parentElement?.contains(target as Node)) setOpen(false);
    };
    const ended = new AbortController();
    for (const type of ['pointerdown', 'focusin']) addEventListener(type, closeIfOutside, ended);
    return () => ended.abort();
  }, [open]);
  const close = (): void => {
    if (menu.current?.contains(document.activeElement)) button.current?.focus();
    setOpen(false);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (!open || (event.key !== 'Escape' && (!step || event.target instanceof HTMLSelectElement))) return;
    event.preventDefault();
    event.stopPropagation();
    if (step) moveFocus(menu.current, step);
    else close();
  };
  const onMenuClick = (event: MouseEvent): void => {
    const item = (event.target as Element).closest('a, button');
    if (item && !item.closest('[data-stays]')) close();
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only handles what the button and the items pass up
    <span class="dropdown" onKeyDown={onKeyDown} onClick={(event) => event.stopPropagation()}>
      <button
        ref={button}
        type="button"
        class={extra}
        title={title}
        aria-label={title}
        aria-haspopup="true"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {label}
      </button>
      {open && (
        <div ref={menu} popover="manual" class={classes('menu', menuClass)} onClickCapture={onMenuClick}>
          {children}
        </div>
      )}
    </span>
  );
}

interface MenuItemProps {
  icon?: IconName;
  /** Makes it a switch, which leaves the menu open. */
  checked?: boolean;
  children: ComponentChildren;
  onSelect(): unknown;
}

export function MenuItem({ icon, checked, children, onSelect }: MenuItemProps): VNode {
  return (
    <button
      type="button"
      class="dropdown-item"
      aria-pressed={checked}
      data-stays={checked === undefined ? undefined : ''}
      onClick={() => onSelect()}
    >
      {checked !== undefined && <Icon name="Check" class="tick" />}
      {icon && <Icon name={icon} />}
      <span>{children}</span>
    </button>
  );
}
