// Finds any menu by typing a part of its name.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Dialog, openDialog } from '../ui/dialog.js';
import { childrenOf, type Menu, menus, openMenu } from './menus.js';

interface Destination {
  menu: Menu;
  trail: string[];
}

function destinations(parent: Menu | undefined, trail: string[]): Destination[] {
  return childrenOf(parent).flatMap((menu) => [
    ...(menu.actionID ? [{ menu, trail }] : []),
    ...destinations(menu, [...trail, menu.name]),
  ]);
}

function Palette({ close }: { close(menu?: Menu): void }): VNode {
  const [typed, setTyped] = useState('');
  const [marked, setMarked] = useState(0);
  const words = typed.toLowerCase().split(/\s+/);
  const matches = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const rank = ({ name }: Menu): number =>
    Number(matches(name)) + Number(name.toLowerCase().startsWith(typed.toLowerCase()));
  const found = destinations(menus.value.root, [])
    .filter(({ menu, trail }) => matches([...trail, menu.name].join(' ')))
    .toSorted((first, second) => rank(second.menu) - rank(first.menu))
    .slice(0, 12);
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) setMarked((marked + step + found.length) % (found.length || 1));
    else if (event.key === 'Enter') close(found[marked]?.menu);
    else return;
    event.preventDefault();
  };
  const onInput = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    setTyped(currentTarget.value);
    setMarked(0);
  };
  return (
    <Dialog title="Go to" onClose={() => close()}>
      <input
        type="text"
        role="combobox"
        aria-label="Menu"
        aria-expanded="true"
        aria-controls="palette"
        aria-activedescendant={`palette-${marked}`}
        placeholder="The name of a menu"
        value={typed}
        onInput={onInput}
        onKeyDown={onKeyDown}
      />
      <div id="palette" role="listbox" class="palette">
        {found.map(({ menu, trail }, index) => (
          <button
            key={menu.id}
            id={`palette-${index}`}
            type="button"
            role="option"
            tabIndex={-1}
            class="dropdown-item"
            aria-selected={index === marked}
            onClick={() => close(menu)}
          >
            <span>{menu.name}</span>
            <small class="text-muted">{trail.join(' › ')}</small>
          </button>
        ))}
        {!found.length && <p class="menu-note">No matches</p>}
      </div>
    </Dialog>
  );
}

export async function openPalette(): Promise<void> {
  const menu = await openDialog<Menu>((close) => <Palette close={close} />);
  if (menu) await openMenu(menu);
}
