import { openPalette } from './palette.js';

/** Ctrl+K finds a menu. Alt and a letter presses the button whose `data-hotkey` is that letter, as in Odoo. */
export function listenForShortcuts(): void {
  addEventListener('keydown', (event) => {
    const dialog = [...document.querySelectorAll('dialog[open]')].at(-1);
    const withControl = event.ctrlKey || event.metaKey;
    const letter = event.key?.toLowerCase() ?? '';
    if (withControl && letter === 'k' && !dialog) {
      event.preventDefault();
      openPalette();
    }
    const isHotkey = /^[a-z]$/.test(letter) && (event.altKey ? !withControl : withControl && letter === 's');
    const target = isHotkey && (dialog ?? document).querySelector<HTMLElement>(`[data-hotkey="${letter}"]`);
    if (!target) return;
    event.preventDefault();
    if (target instanceof HTMLInputElement) target.focus();
    else target.click();
  });
}
