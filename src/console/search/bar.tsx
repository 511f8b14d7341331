import type { VNode } from 'preact';
import { Combobox } from '../ui/combobox.js';
import { Dropdown } from '../ui/dropdown.js';
import { Icon, IconButton } from '../ui/icon.js';
import { type Facet, facetsOf } from './facets.js';
import { Favourites } from './favourites.js';
import { Filters, Groupings } from './menu.js';
import type { Search } from './search.js';
import { suggest } from './suggestions.js';

function Chip({ facet, onRemove }: { facet: Facet; onRemove(): void }): VNode {
  const text = facet.labels.join(facet.icon === 'Layers' ? ' › ' : ' or ');
  return (
    <span class="o_searchview_facet" title={text}>
      {facet.icon ? <Icon name={facet.icon} /> : <strong>{facet.title}</strong>}
      <span class="o_facet_value">{text}</span>
      <IconButton icon="X" label={`Remove ${text}`} class="o_facet_remove" onClick={onRemove} />
    </span>
  );
}

export function SearchBar({ search, grouping }: { search: Search; grouping: boolean }): VNode {
  const facets = facetsOf(search).filter(({ icon }) => grouping || icon !== 'Layers');
  return (
    <search class="o_searchview input">
      <Icon name="Search" class="text-muted" />
      <div class="search-terms">
        {facets.map((facet, index) => (
          <Chip key={index} facet={facet} onRemove={() => search.remove(facet.choices)} />
        ))}
        <Combobox
          key="input"
          quiet
          class="o_searchview_input"
          placeholder="Search…"
          control={{ 'aria-label': 'Search', 'data-hotkey': 'q' }}
          suggest={(text) => suggest(search, text)}
          onErase={() => facets.length && search.remove(facets.at(-1)?.choices ?? [])}
        />
      </div>
      <Dropdown
        class="icon-button o_searchview_dropdown_toggler"
        menuClass="search-menu"
        title="Filters and groups"
        label={<Icon name="SlidersHorizontal" />}
        align="end"
      >
        <Filters search={search} />
        {grouping && <Groupings search={search} />}
        <Favourites search={search} />
      </Dropdown>
    </search>
  );
}
