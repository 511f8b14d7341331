import type { VNode } from 'preact';
import { flag } from '../core/arch.js';
import { useLoad } from '../core/use-load.js';
import { describeError } from '../ui/states.js';
import {
  fieldOfKey,
  type PanelValue,
  panelKey,
  pickedIn,
  readValues,
  type Section,
  sectionsOf,
} from './panel-sections.js';
import type { Search } from './search.js';

/** Picking a category picks all below it; the category itself comes first. */
function withChildren({ value, children }: PanelValue): unknown[] {
  return [value, ...children.flatMap(withChildren)];
}

function PanelSection({ search, section }: { search: Search; section: Section }): VNode {
  const { field, attrs, multiple } = section;
  const { value: values = [], error } = useLoad(() => readValues(search, section), [search.version]);
  const picked = pickedIn(search, field.name);
  const pick = (chosen: unknown[]): void => search.set({ panel: { ...search.state.panel, [field.name]: chosen } });
  const tick = (options: PanelValue[], isOn: boolean): void => {
    const isOther = (value: unknown): boolean => !options.some((option) => option.value === value);
    const panel = { ...search.state.panel };
    for (const [key, kept] of Object.entries(panel))
      if (fieldOfKey(key) === field.name) panel[key] = kept.filter(isOther);
    for (const option of isOn ? options : []) {
      const key = panelKey(section, option);
      panel[key] = [...(panel[key] ?? []), option.value];
    }
    search.set({ panel });
  };
  const entry = (option: PanelValue): VNode => {
    const { value, label, count, children } = option;
    const isPicked = multiple ? picked.includes(value) : picked[0] === value;
    return (
      <li key={String(value)}>
        <label class="panel-value">
          <input
            type={multiple ? 'checkbox' : 'radio'}
            name={`panel-${field.name}`}
            checked={isPicked}
            onChange={() => (multiple ? tick([option], !isPicked) : pick(withChildren(option)))}
          />
          <span>{label}</span>
          {flag(attrs.enable_counters) && count > 0 && <small>{count}</small>}
        </label>
        {children.length > 0 && <ul>{children.map(entry)}</ul>}
      </li>
    );
  };
  const group = ([key, members]: [unknown, PanelValue[]]): VNode => {
    const ticked = members.filter(({ value }) => picked.includes(value)).length;
    return (
      <li key={String(key)}>
        <label class="panel-value">
          <input
            type="checkbox"
            checked={ticked === members.length}
            indeterminate={ticked > 0 && ticked < members.length}
            onChange={() => tick(members, ticked < members.length)}
          />
          <span class="fw-bold">{members[0]?.group?.label}</span>
        </label>
        <ul>{members.map(entry)}</ul>
      </li>
    );
  };
  const groups = [...Map.groupBy(values, (option) => option.group?.value)];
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
        {values[0]?.group
          ? groups.sort(([first], [second]) => Number(!first) - Number(!second)).map(group)
          : values.map(entry)}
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
