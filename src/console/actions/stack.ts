// The screens behind the breadcrumbs. With none, the home page shows.
import { mayLeave } from '../core/leaving.js';
import { Watchable } from '../core/store.js';
import { closeDialogs } from '../ui/dialog.js';
import { newKey, type Screen } from './visit.js';

class Stack extends Watchable {
  screens: Screen[] = [];
  menuId: number | undefined;
  /** Whether the last change was a step that Back should undo. */
  stepped = false;
  #turn = 0;

  get top(): Screen | undefined {
    return this.screens.at(-1);
  }

  /** Shows other screens, once unsaved work is dealt with and the new view is loaded. The last call wins. */
  async go(screens: Screen[], menuId: number | undefined = this.menuId): Promise<void> {
    if (!(await mayLeave())) return;
    const turn = ++this.#turn;
    const top = screens.at(-1);
    await top?.visit.prepare(top.viewType);
    if (turn === this.#turn) this.show(screens, menuId, true);
  }

  show(screens: Screen[], menuId: number | undefined, stepped: boolean): void {
    closeDialogs();
    this.#turn += 1;
    Object.assign(this, { screens, menuId, stepped });
    this.changed();
  }

  /** Changes what is known of the screen on show, without drawing it afresh. */
  amend(change: Partial<Screen> = {}): void {
    Object.assign(this.top ?? {}, change);
    this.stepped = false;
    this.changed();
  }

  refresh(): void {
    this.amend({ key: newKey() });
  }
}

export const stack: Stack = new Stack();
