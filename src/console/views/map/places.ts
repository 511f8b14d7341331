import { call } from '../../core/orm.js';
import type { DataRecord } from '../../records/record.js';
import { shapeOf } from '../../records/shape.js';
import { isSample } from '../abilities.js';
import type { Key } from '../analysis/totals.js';
import { colorOfKey, keysOf, readRecords, withNames } from '../records.js';
import type { ViewProps } from '../types.js';

interface Contact {
  id: number;
  contact_address: string | false;
  partner_latitude: number;
  partner_longitude: number;
}

export interface Place {
  record: DataRecord;
  /** Its number in the list, from 1. */
  number: number;
  group: Key | undefined;
  color: string;
  address: string;
  point: [latitude: number, longitude: number] | undefined;
}

/** A contact that nobody has located has zero for both. */
function pointOf(contact: Contact | undefined): Place['point'] {
  const { partner_latitude: latitude = 0, partner_longitude: longitude = 0 } = contact ?? {};
  return (latitude || longitude) && Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180
    ? [latitude, longitude]
    : undefined;
}

function readContacts(ids: number[]): Promise<Contact[]> {
  const names = ['contact_address', 'partner_latitude', 'partner_longitude'];
  return call('res.partner', 'search_read', [[['id', 'in', ids]], names], { context: { active_test: false } });
}

function inventContact(id: number): Contact {
  return {
    id,
    contact_address: `${id * 7} Sample Street`,
    partner_latitude: 50.84 + 0.02 * Math.sin(id * 2),
    partner_longitude: 4.35 + 0.05 * Math.cos(id * 2),
  };
}

export async function readPlaces(
  props: ViewProps,
  page: { offset: number; limit: number },
): Promise<{ places: Place[]; count: number }> {
  const { view, query } = props;
  const link = view.arch.attrs.res_partner ?? '';
  const grouped = query.groupBy[0]?.split(':')[0];
  const { records, count } = await readRecords(
    props,
    withNames(shapeOf(view, ['display_name', link, grouped]), [grouped]),
    [],
    page,
  );
  const contactId = (record: DataRecord): unknown =>
    link === 'id' ? record.id : view.fields[link] && keysOf(record, link)[0]?.value;
  const ids = records.map(contactId).filter(Boolean) as number[];
  const contacts = isSample(view) ? ids.map(inventContact) : await readContacts(ids);
  const groups = [...Map.groupBy(records, (record) => grouped && keysOf(record, grouped)[0]?.value).values()];
  const places = groups.flatMap((members, index) =>
    members.map((record) => {
      const contact = contacts.find(({ id }) => id === contactId(record));
      return {
        record,
        group: grouped ? keysOf(record, grouped)[0] : undefined,
        color: grouped ? colorOfKey(index + 1) : 'tone-primary',
        address: (contact?.contact_address || '').match(/\S.*\S/g)?.join(', ') ?? '',
        point: pointOf(contact),
      };
    }),
  );
  return { count, places: places.map((place, index) => ({ ...place, number: page.offset + index + 1 })) };
}
