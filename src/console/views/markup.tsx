// The plain HTML and the buttons that forms, lists and cards may hold.
import { type ComponentChildren, h, type VNode } from 'preact';
import type { Arch, Attributes } from '../core/arch.js';
import type { DataRecord } from '../records/record.js';
import { useBusy } from '../ui/busy.js';
import { classes } from '../ui/classes.js';
import { safeUrl } from '../ui/files.js';

const TAGS = new Set(
  `a abbr article aside b blockquote br caption code dd del details div dl dt em figure footer h1 h2 h3 h4 h5 h6 header hr i
  img label li main mark nav ol p pre s section small span strong sub summary sup table tbody td tfoot th thead tr u ul`.split(
    /\s+/,
  ),
);
const ATTRIBUTES =
  /^(class|style|title|role|name|alt|width|height|colspan|rowspan|target|dir|aria-[\w-]+|data-[\w-]+)$/;

/** An element of a view as HTML. An unknown tag becomes a `div`, and no attribute can carry code. */
export function htmlElement(tag: string, attrs: Attributes, children: ComponentChildren): VNode {
  const props = Object.fromEntries(Object.entries(attrs).filter(([name]) => ATTRIBUTES.test(name)));
  if (attrs.href && !attrs.href.startsWith('#')) props.href = safeUrl(attrs.href);
  // The content security policy would refuse an image from another host, with an error in the log.
  if (tag === 'img' && /^(data:|\/[^/])/.test(attrs.src ?? '')) props.src = attrs.src;
  // A form's `<main>` is not the page's.
  const name = TAGS.has(tag) && tag !== 'main' ? tag : 'div';
  if (tag === 'main') props.class = classes(props.class, 'card-main');
  return h(name, props, /^(br|hr|img)$/.test(tag) ? undefined : children);
}

/** The names after `decoration-` whose condition holds. */
export function decorationsOf(attrs: Attributes, record: DataRecord): string[] {
  return Object.keys(attrs)
    .filter((name) => name.startsWith('decoration-') && record.holds(attrs[name]))
    .map((name) => name.slice('decoration-'.length));
}

const STYLES: Record<string, string> = { bf: 'fw-bold', it: 'fst-italic' };

export function decorationClasses(attrs: Attributes, record: DataRecord): string {
  return decorationsOf(attrs, record)
    .map((name) => STYLES[name] ?? `text-${name}`)
    .join(' ');
}

interface ButtonProps {
  arch: Arch;
  /** The classes that it has besides its own. */
  class?: string;
  children?: ComponentChildren;
  onPress(): unknown;
}

export function ViewButton({ arch: { attrs, tag }, class: usual = 'btn', children, onPress }: ButtonProps): VNode {
  const [busy, during] = useBusy();
  const press = (event: Event): void => {
    event.stopPropagation();
    during(onPress);
  };
  const isLink = tag === 'a' && !/\b(btn|dropdown-item)\b/.test(attrs.class ?? '');
  const title = attrs.title ?? attrs.help;
  return (
    <button
      type="button"
      class={classes(isLink ? 'link' : usual, attrs.class)}
      name={attrs.name}
      title={title}
      aria-label={attrs.string ? undefined : (attrs['aria-label'] ?? title)}
      aria-busy={busy}
      data-hotkey={attrs['data-hotkey']}
      disabled={attrs.disabled !== undefined}
      onClick={press}
    >
      {attrs.icon?.includes('fa-') && <i class={`fa ${attrs.icon}`} aria-hidden="true" />}
      {attrs.string && <span>{attrs.string}</span>}
      {children}
    </button>
  );
}
