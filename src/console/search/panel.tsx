import type { VNode } from 'preact';
import { flag } from '../core/arch.js';
import { useLoad } from '../core/use-load.js';
import { describeError } from '../ui/states.js';
import { type PanelValue, readValues, type Section, sectionsOf } from './panel-sections.js';
import type { Search } from './search.js';

/** Picking a category picks all below it; the category itself comes first. */
function withChildren({ value, children }: PanelValue): unknown[] {
  return [value, ...children.flatMap(withChildren)];
}

function PanelSection({ search, section }: { search: Search; section: Section }): VNode {
  const { field, attrs, multiple } = section;
  const { value: values = [], error } = useLoad(() => readValues(search, section), [search.version]);
  const picked = search.state.panel[field.name] ?? [];
  const pick = (chosen: unknown[]): void => search.set({ panel: { ...search.state.panel, [field.name]: chosen } });
  const entry = (option: PanelValue): VNode => {
    const { value, label, count, children } = option;
    const isPicked = multiple ? picked.includes(value) : picked[0] === value;
    const toggled = isPicked ? picked.filter((other) => other !== value) : [...picked, value];
    return (
      <li key={String(value)}>
        <label class="panel-value">
          <input
            type={multiple ? 'checkbox' : 'radio'}
            name={`panel-${field.name}`}
            checked={isPicked}
            onChange={() => pick(multiple ? toggled : withChildren(option))}
          />
          <span>{label}</span>
          {flag(attrs.enable_counters) && count > 0 && <small>{count}</small>}
        </label>
        {children.length > 0 && <ul>{children.map(entry)}</ul>}
      </li>
    );
  };
  return (
    <fieldset>
      <legend>
        {attrs.icon && <i class={`fa ${attrs.icon}`} style={{ color: attrs.color }} aria-hidden="true" />}{' '}
        {attrs.string ?? field.string}
      </legend>
      <ul>
        {!multiple && (
          <li>
            <label class="panel-value">
              <input type="radio" name={`panel-${field.name}`} checked={!picked.length} onChange={() => pick([])} />
              <span>All</span>
            </label>
          </li>
        )}
        {values.map(entry)}
      </ul>
      {Boolean(error) && <p class="text-muted">{describeError(error).message}</p>}
    </fieldset>
  );
}

export function SearchPanel({ search }: { search: Search }): VNode {
  return (
    <aside class="o_search_panel" aria-label="Search panel">
      {sectionsOf(search).map((section) => (
        <PanelSection key={section.field.name} search={search} section={section} />
      ))}
    </aside>
  );
}
