// The filters and the groupings of the search bar's menu.
import { type ComponentChildren, Fragment, type VNode } from 'preact';
import { useState } from 'preact/hooks';
import { elements } from '../core/arch.js';
import { isDate } from '../core/format.js';
import { MenuItem } from '../ui/dropdown.js';
import { Icon } from '../ui/icon.js';
import { byLabel, fullSpec, type Item } from './items.js';
import { periodLabel, periodsOf } from './periods.js';
import type { Choice, Search } from './search.js';

const INTERVALS = ['Year', 'Quarter', 'Month', 'Week', 'Day'];

function Switch({
  search,
  choices,
  children,
}: {
  search: Search;
  choices: Choice[];
  children: ComponentChildren;
}): VNode {
  const isOn = choices.every((choice) => search.has(choice));
  const flip = (): void => {
    if (isOn) search.remove(choices);
    else for (const choice of choices) search.add(choice);
  };
  return (
    <MenuItem checked={isOn} onSelect={flip}>
      {children}
    </MenuItem>
  );
}

/** An entry that unfolds into its periods or intervals. */
function Folder({ search, label, options }: { search: Search; label: string; options: [string, Choice][] }): VNode {
  const isUsed = options.some(([, choice]) => search.has(choice));
  const [open, setOpen] = useState(isUsed);
  return (
    <div data-stays>
      <button type="button" class="dropdown-item" aria-expanded={open} onClick={() => setOpen(!open)}>
        <Icon name="Check" class={isUsed ? 'tick is-on' : 'tick'} />
        <span>{label}</span>
        <Icon name={open ? 'ChevronDown' : 'ChevronRight'} class="text-muted" />
      </button>
      {open && (
        <div class="menu-branch">
          {options.map(([text, choice]) => (
            <Switch key={text} search={search} choices={[choice]}>
              {text}
            </Switch>
          ))}
        </div>
      )}
    </div>
  );
}

function Filter({ search, item: { key, label, field, attrs, arch } }: { search: Search; item: Item }): VNode {
  if (!field)
    return (
      <Switch search={search} choices={[{ kind: 'filter', key }]}>
        {label}
      </Switch>
    );
  const periods = [
    ...periodsOf(attrs).map((period) => [periodLabel(period), period]),
    ...elements(arch, 'filter').map((child) => [child.attrs.string, `custom_${child.attrs.name}`]),
  ];
  return (
    <Folder
      search={search}
      label={label}
      options={periods.map(([text = '', period]) => [text, { kind: 'filter', key, period }])}
    />
  );
}

export function Filters({ search }: { search: Search }): VNode {
  const sections = [...Map.groupBy(search.offered('filter'), ({ section }) => section)];
  const addCondition = async (): Promise<void> => (await import('./conditions.js')).addConditions(search);
  return (
    <section class="o_filter_menu">
      <h2>
        <Icon name="Funnel" /> Filters
      </h2>
      {sections.map(([section, items]) => (
        <Fragment key={section}>
          {items.map((item) => (
            <Filter key={item.key} search={search} item={item} />
          ))}
          <hr />
        </Fragment>
      ))}
      <MenuItem icon="Plus" onSelect={addCondition}>
        Custom filter
      </MenuItem>
    </section>
  );
}

function Grouping({ search, label, specs }: { search: Search; label: string; specs: string[] }): VNode {
  const field = search.view.fields[specs[0]?.split(':')[0] ?? ''];
  if (specs.length > 1 || !field || !isDate(field))
    return (
      <Switch search={search} choices={specs.map((spec) => ({ kind: 'group', spec }))}>
        {label}
      </Switch>
    );
  return (
    <Folder
      search={search}
      label={label}
      options={INTERVALS.map((text) => [text, { kind: 'group', spec: `${field.name}:${text.toLowerCase()}` }])}
    />
  );
}

export function Groupings({ search }: { search: Search }): VNode {
  const { view, state } = search;
  const items = search.offered('group');
  const nameOf = (spec: string): string => spec.split(':')[0] ?? '';
  const listed = new Set(items.flatMap(({ specs }) => specs.map(nameOf)));
  const chosen = new Set(state.choices.flatMap((choice) => (choice.kind === 'group' ? nameOf(choice.spec) : [])));
  const others = byLabel(view.fields).filter(
    ({ name, type, groupable }) =>
      groupable && !listed.has(name) && name !== 'id' && !/^(binary|html|json|text)$/.test(type),
  );
  const add = ({ currentTarget: select }: { currentTarget: HTMLSelectElement }): void => {
    search.add({ kind: 'group', spec: fullSpec(view, select.value) });
    select.value = '';
  };
  return (
    <section class="o_group_by_menu">
      <h2>
        <Icon name="Layers" /> Group by
      </h2>
      {items.map(({ key, label, specs }) => (
        <Grouping key={key} search={search} label={label} specs={specs} />
      ))}
      {others
        .filter(({ name }) => chosen.has(name))
        .map(({ name, string }) => (
          <Grouping key={name} search={search} label={string} specs={[name]} />
        ))}
      {items.length > 0 && <hr />}
      <select aria-label="Group by another field" onChange={add}>
        <option value="">Another field…</option>
        {others.map(({ name, string }) => (
          <option key={name} value={name}>
            {string}
          </option>
        ))}
      </select>
    </section>
  );
}
