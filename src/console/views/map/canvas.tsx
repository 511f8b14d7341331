import 'leaflet/dist/leaflet.css';
import leaflet from 'leaflet';
import { render, type VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { nameOf } from '../records.js';
import type { Place } from './places.js';

export interface Tiles {
  url: string;
  attribution: string;
}

interface CanvasProps {
  places: Place[];
  tiles: Tiles;
  /** Joins the pins in their order. */
  joined: boolean;
  /** The place whose popup to open. It is a new object for each request. */
  wanted: { place: Place } | undefined;
  popup(places: Place[]): VNode;
}

/** Leaflet takes a string as HTML, so text goes to it in an element. */
function textElement(text: string): HTMLElement {
  return Object.assign(document.createElement('span'), { textContent: text });
}

/** The records at one point share a pin. */
function markerOf(places: Place[], popup: CanvasProps['popup']): leaflet.Marker {
  const { point, number, color } = places[0] as Place;
  const html = textElement(places.length > 1 ? `${number}+` : `${number}`);
  const icon = leaflet.divIcon({
    html,
    className: `o_map_pin ${color}`,
    iconSize: [28, 28],
    iconAnchor: [14, 34],
    popupAnchor: [0, -30],
  });
  const content = document.createElement('div');
  const fill = (): HTMLElement => {
    render(popup(places), content);
    return content;
  };
  const title = places.map(({ record }) => nameOf(record)).join(', ');
  return leaflet.marker(point ?? [0, 0], { icon, title }).bindPopup(fill, { minWidth: 240, maxHeight: 320 });
}

export function MapCanvas({ places, tiles, joined, wanted, popup }: CanvasProps): VNode {
  const element = useRef<HTMLDivElement>(null);
  const markers = useRef(new Map<string, leaflet.Marker>());
  useLayoutEffect(() => {
    const root = element.current as HTMLDivElement;
    // Leaflet fails if a map is removed in the middle of a zoom.
    const map = leaflet.map(root, { maxZoom: 19, zoomAnimation: false, attributionControl: false });
    const located = places.filter(({ point }) => point);
    const points = located.flatMap(({ point }) => (point ? [point] : []));
    if (points.length) map.fitBounds(points, { padding: [50, 50], maxZoom: 15 });
    else map.setView([20, 0], 2);
    if (tiles.url) leaflet.tileLayer(tiles.url, { maxZoom: 19, referrerPolicy: 'origin' }).addTo(map);
    if (tiles.attribution) leaflet.control.attribution({ prefix: textElement(tiles.attribution).innerHTML }).addTo(map);
    if (joined) leaflet.polyline(points, { className: 'map-route' }).addTo(map);
    leaflet.control.scale({ imperial: false }).addTo(map);
    const shared = [...Map.groupBy(located, ({ point }) => String(point))];
    markers.current = new Map(shared.map(([point, some]) => [point, markerOf(some, popup).addTo(map)]));
    return () => void map.remove();
  }, [places]);
  useLayoutEffect(() => void markers.current.get(String(wanted?.place.point))?.openPopup(), [wanted]);
  return <div ref={element} class="map-canvas" />;
}
