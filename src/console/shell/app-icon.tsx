import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { colorOf, initials } from '../ui/avatar.js';
import type { Menu } from './menus.js';

/** The app's image, or its `class,colour,background` icon, or else its initials. */
export function AppIcon({ app }: { app: Menu }): VNode {
  const [broken, setBroken] = useState(false);
  const [icon = '', color, background] = (app.webIcon || '').split(',');
  if (app.webIconData && !broken)
    return <img class="app-icon" src={app.webIconData} alt="" onError={() => setBroken(true)} />;
  const isGlyph = /\bfa-/.test(icon);
  return (
    <span
      class={`app-icon color-${colorOf(app.name)}`}
      style={isGlyph ? { color, background } : undefined}
      data-initials={isGlyph ? undefined : initials(app.name)}
      aria-hidden="true"
    >
      {isGlyph && <i class={`fa ${icon}`} />}
    </span>
  );
}
