// The records that have activities, and the activities of one page of them.
import { now, toStored } from '../../core/dates.js';
import { call } from '../../core/orm.js';
import type { Domain } from '../../core/types.js';
import type { Shape } from '../../records/shape.js';
import { isSample } from '../abilities.js';
import { type Found, readRecords } from '../records.js';
import type { ViewProps } from '../types.js';

export interface Planned {
  res_id: number;
  activity_type_id: [number, string] | false;
  date_deadline: string;
}

export interface Kind {
  id: number | false;
  name: string;
}

export interface Board extends Found {
  kinds: Kind[];
  /** Those of the records on this page, the most urgent first. */
  activities: Planned[];
  /** How many activities of each kind the records of all pages have. */
  counts: Map<Kind['id'], number>;
}

type Tally = Pick<Planned, 'activity_type_id'> & { __count: number };

const WITH_ACTIVITIES: Domain = [['activity_ids', '!=', false]];

export function kindOf({ activity_type_id: type }: Pick<Planned, 'activity_type_id'>): Kind {
  return type ? { id: type[0], name: type[1] } : { id: false, name: 'Other' };
}

function activitiesOf(model: string, ids: unknown[]): Domain {
  return [
    ['res_model', '=', model],
    ['res_id', 'in', ids],
  ];
}

function inventBoard(found: Found, kinds: Kind[]): Board {
  const activities = found.records.map(({ id }, index): Planned => {
    const kind = kinds[(index * 7) % kinds.length];
    return {
      res_id: id || 0,
      activity_type_id: kind?.id ? [kind.id, kind.name] : false,
      date_deadline: toStored(now().plus({ days: (index % 5) - 1 }), 'date'),
    };
  });
  return { ...found, kinds, activities, counts: new Map() };
}

async function readTallies({ view: { model }, query }: ViewProps): Promise<Tally[]> {
  const ids = await call<number[]>(model, 'search', [[...query.domain, ...WITH_ACTIVITIES]], {
    context: query.context,
  });
  return call('mail.activity', 'read_group', [activitiesOf(model, ids), [], ['activity_type_id']], { lazy: false });
}

export async function readBoard(
  props: ViewProps,
  shape: Shape,
  page: { offset: number; limit: number },
): Promise<Board> {
  const { model } = props.view;
  const [found, offered] = await Promise.all([
    readRecords(props, shape, WITH_ACTIVITIES, page),
    call<Kind[]>('mail.activity.type', 'search_read', [[['res_model', 'in', [false, model]]], ['name']]),
  ]);
  if (isSample(props.view)) return inventBoard(found, offered);
  const domain = activitiesOf(
    model,
    found.records.map(({ id }) => id),
  );
  const names = ['res_id', 'activity_type_id', 'date_deadline'];
  const [activities, tallies] = await Promise.all([
    call<Planned[]>('mail.activity', 'search_read', [domain, names], { order: 'date_deadline' }),
    readTallies(props),
  ]);
  return {
    ...found,
    activities,
    kinds: [...new Map([...offered, ...tallies.map(kindOf)].map((kind) => [kind.id, kind])).values()],
    counts: new Map(tallies.map((tally) => [kindOf(tally).id, tally.__count])),
  };
}
