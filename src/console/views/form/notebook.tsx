import type { VNode } from 'preact';
import { useId, useLayoutEffect, useState } from 'preact/hooks';
import { type Arch, descendants, elements } from '../../core/arch.js';
import { classes } from '../../ui/classes.js';
import { Children, isVisible } from './element.js';
import type { ElementProps } from './types.js';

/** The page that was last open stays open from one record to the next. */
const lastPages = new WeakMap<Arch, Arch>();

export function Notebook({ arch, form }: ElementProps): VNode | null {
  const id = useId();
  const pages = elements(arch, 'page').filter((page) => isVisible(page, form));
  const [chosen, setChosen] = useState(
    (form.record.id && lastPages.get(arch)) || pages.find(({ attrs }) => attrs.autofocus),
  );
  const current = chosen && pages.includes(chosen) ? chosen : pages[0];
  const { errors } = form.record;
  const faulty = errors.size
    ? pages.filter((page) =>
        descendants(page).some(({ tag, attrs }) => tag === 'field' && errors.has(attrs.name ?? '')),
      )
    : [];
  const open = (page: Arch | undefined): void => {
    if (page) lastPages.set(arch, page);
    setChosen(page);
  };
  useLayoutEffect(() => {
    if (faulty.length && current && !faulty.includes(current)) open(faulty[0]);
  }, [faulty.length > 0]);
  if (!current) return null;
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (!step) return;
    const index = (pages.indexOf(current) + step + pages.length) % pages.length;
    open(pages[index]);
    document.getElementById(`${id}-${index}`)?.focus();
  };
  return (
    <div class={classes('o_notebook', arch.attrs.class)}>
      <div class="o_notebook_headers" role="tablist" onKeyDown={onKeyDown}>
        {pages.map((page, index) => (
          <button
            key={index}
            id={`${id}-${index}`}
            type="button"
            role="tab"
            name={page.attrs.name}
            class={classes('nav-link', faulty.includes(page) && 'o_page_invalid')}
            aria-selected={page === current}
            tabIndex={page === current ? 0 : -1}
            onClick={() => open(page)}
          >
            {page.attrs.string ?? page.attrs.name}
          </button>
        ))}
      </div>
      <div
        key={arch.children.indexOf(current)}
        class="o_notebook_content"
        role="tabpanel"
        aria-labelledby={`${id}-${pages.indexOf(current)}`}
      >
        <Children arch={current} form={form} />
      </div>
    </div>
  );
}
