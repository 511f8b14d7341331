import './map.css';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { flag } from '../../core/arch.js';
import { rpc } from '../../core/rpc.js';
import { useLoad } from '../../core/use-load.js';
import { Pager } from '../../ui/pager.js';
import { Layout, NoRecords } from '../layout.js';
import { editInDialog, nameOf, RecordLines } from '../records.js';
import { useViewState } from '../state.js';
import { Loaded } from '../toolbar.js';
import type { ViewProps } from '../types.js';
import { MapCanvas, type Tiles } from './canvas.js';
import { type Place, readPlaces } from './places.js';

export function MapView(props: ViewProps): VNode {
  const { view, query, host } = props;
  const { attrs } = view.arch;
  const [page, turn] = useViewState(props, () => ({ offset: 0, limit: Number(attrs.limit) || 80 }), query.domain);
  const [wanted, setWanted] = useState<{ place: Place }>();
  const loading = useLoad(async () => {
    const [found, tiles] = await Promise.all([readPlaces(props, page), rpc<Tiles>('/web/map/tiles')]);
    return { ...found, tiles };
  }, [query, page]);
  const open = ({ record }: Place): unknown =>
    host.views.form ? host.openRecord(record.id) : editInDialog(props, record).then(loading.reload);
  const popup = (places: Place[]): VNode => (
    <div class="stack">
      {places.map((place) => (
        <section key={place.number} class="map-popup">
          {!flag(attrs.hide_name) && <h3>{nameOf(place.record)}</h3>}
          {!flag(attrs.hide_address) && <div class="text-muted">{place.address}</div>}
          <RecordLines view={view} record={place.record} />
          <button type="button" class="btn btn-sm" onClick={() => open(place)}>
            Open
          </button>
        </section>
      ))}
    </div>
  );
  const entry = (place: Place, index: number, all: Place[]): VNode => (
    <li key={place.number}>
      {place.group && place.group.value !== all[index - 1]?.group?.value && <h3>{place.group.label}</h3>}
      <button type="button" onClick={() => (place.point ? setWanted({ place }) : open(place))}>
        <span class={`map-number ${place.point ? place.color : 'tone-muted'}`}>{place.number}</span>
        <span>
          {nameOf(place.record)}
          <small>{place.point ? !flag(attrs.hide_address) && place.address : 'Not located'}</small>
        </span>
      </button>
    </li>
  );
  const draw = ({ places, tiles }: { places: Place[]; tiles: Tiles }): VNode => (
    <div class="map-body">
      <aside class="map-list">
        {!flag(attrs.hide_title) && <h2>{attrs.panel_title || host.search.action.name || 'Items'}</h2>}
        <ol>{places.map(entry)}</ol>
      </aside>
      <MapCanvas {...{ places, tiles, wanted, popup }} joined={flag(attrs.routing)} />
    </div>
  );
  return (
    <Layout
      view={view}
      host={host}
      pager={loading.value && <Pager {...page} count={loading.value.count} onTurn={turn} />}
    >
      <Loaded loading={loading}>{(found) => (found.count ? draw(found) : <NoRecords host={host} />)}</Loaded>
    </Layout>
  );
}
