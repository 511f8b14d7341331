import './activity.css';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { pickRecords } from '../../actions/dialogs.js';
import { Activities, editActivity } from '../../chatter/activities.js';
import { readThread } from '../../chatter/thread.js';
import { daysUntil, formatDate } from '../../core/dates.js';
import { call } from '../../core/orm.js';
import { useLoad } from '../../core/use-load.js';
import type { DataRecord } from '../../records/record.js';
import { type Shape, shapeOf } from '../../records/shape.js';
import { Dropdown, MenuItem } from '../../ui/dropdown.js';
import { IconButton } from '../../ui/icon.js';
import { Pager } from '../../ui/pager.js';
import { cardFields } from '../kanban/card-fields.js';
import { Layout, NoRecords } from '../layout.js';
import { cardView, type Found, nameOf, RecordCard, readRecords } from '../records.js';
import { useViewState } from '../state.js';
import { Loaded, Tool, Toolbar } from '../toolbar.js';
import type { ViewProps } from '../types.js';

interface Planned {
  res_id: number;
  activity_type_id: [number, string] | false;
  date_deadline: string;
}

interface Kind {
  id: number | false;
  name: string;
}

interface Board extends Found {
  kinds: Kind[];
  /** Those of the records on this page, the most urgent first. */
  activities: Planned[];
}

interface CellProps {
  record: DataRecord;
  kind: Kind;
  reload(): Promise<void>;
}

const kindOf = ({ activity_type_id: type }: Planned): Kind =>
  type ? { id: type[0], name: type[1] } : { id: false, name: 'Other' };

async function readBoard(props: ViewProps, shape: Shape, page: { offset: number; limit: number }): Promise<Board> {
  const { model } = props.view;
  const found = await readRecords(props, shape, [['activity_ids', '!=', false]], page);
  const domain = [
    ['res_model', '=', model],
    ['res_id', 'in', found.records.map(({ id }) => id)],
  ];
  const [offered, activities] = await Promise.all([
    call<Kind[]>('mail.activity.type', 'search_read', [[['res_model', 'in', [false, model]]], ['name']]),
    call<Planned[]>('mail.activity', 'search_read', [domain, ['res_id', 'activity_type_id', 'date_deadline']], {
      order: 'date_deadline',
    }),
  ]);
  return {
    ...found,
    activities,
    kinds: [...new Map([...offered, ...activities.map(kindOf)].map((kind) => [kind.id, kind])).values()],
  };
}

async function schedule({ record, kind, reload }: CellProps): Promise<void> {
  if (await editActivity(record, undefined, { default_activity_type_id: kind.id })) await reload();
}

function Details(cell: CellProps): VNode {
  const { record, kind } = cell;
  const { value: thread, reload } = useLoad(() => readThread(record, 1), []);
  const activities = thread?.activities.filter(({ type }) => (type ? type.id : false) === kind.id) ?? [];
  return (
    <>
      {thread && (
        <Activities
          record={record}
          thread={{ ...thread, activities }}
          refresh={() => Promise.all([reload(), cell.reload()])}
        />
      )}
      <MenuItem icon="Plus" onSelect={() => schedule(cell)}>
        Schedule another
      </MenuItem>
    </>
  );
}

function Cell({ planned, ...cell }: CellProps & { planned: Planned[] }): VNode {
  const [first] = planned;
  if (!first)
    return (
      <IconButton
        icon="Plus"
        label={`Schedule ${cell.kind.name} for ${nameOf(cell.record)}`}
        onClick={() => schedule(cell)}
      />
    );
  const tone = ['danger', 'warning', 'success'][Math.sign(daysUntil(first.date_deadline)) + 1];
  const label = [formatDate(first.date_deadline), planned.length > 1 && <b key="count">+{planned.length - 1}</b>];
  return (
    <Dropdown class={`activity-due-cell tone-${tone}`} menuClass="activity-details" label={label}>
      <Details {...cell} />
    </Dropdown>
  );
}

export function ActivityView(props: ViewProps): VNode {
  const { view, query, host } = props;
  const card = useMemo(() => cardView(view, 'activity-box'), [view]);
  const shape = useMemo(() => shapeOf(card ?? view, ['display_name', ...cardFields(view)]), [view]);
  const [page, turn] = useViewState(props, () => ({ offset: 0, limit: host.limit ?? 80 }), query.domain);
  const loading = useLoad(() => readBoard(props, shape, page), [query, page]);
  const { value: shown, reload } = loading;
  const scheduleAny = async (): Promise<void> => {
    const [id] = await pickRecords({ model: view.model, title: 'Choose a record', domain: query.domain, context: {} });
    if (id && (await editActivity({ model: view.model, id }))) await reload();
  };
  const draw = ({ records, kinds, activities }: Board): VNode => {
    const ofKind = (kind: Kind): Planned[] => activities.filter((activity) => kindOf(activity).id === kind.id);
    const row = (record: DataRecord): VNode => {
      const open = (): unknown => host.openRecord(record.id);
      return (
        <tr key={record.id}>
          <th scope="row" class="plain-card">
            {card ? (
              <RecordCard view={card} {...{ record, open, reload }} />
            ) : (
              <button type="button" onClick={open}>
                {nameOf(record)}
              </button>
            )}
          </th>
          {kinds.map((kind) => (
            <td key={kind.id}>
              <Cell {...{ record, kind, reload }} planned={ofKind(kind).filter(({ res_id: id }) => id === record.id)} />
            </td>
          ))}
        </tr>
      );
    };
    return (
      <div class="figures-frame is-wide">
        <table class="figures activity-table">
          <thead>
            <tr>
              <td />
              {kinds.map((kind) => (
                <th key={kind.id} scope="col">
                  {kind.name} <span class="count">{ofKind(kind).length || ''}</span>
                </th>
              ))}
            </tr>
          </thead>
          <tbody>{records.map(row)}</tbody>
        </table>
      </div>
    );
  };
  return (
    <Layout view={view} host={host} pager={shown && <Pager {...page} count={shown.count} onTurn={turn} />}>
      <Toolbar>
        <Tool icon="Clock" label="Schedule an activity" onClick={scheduleAny} />
      </Toolbar>
      <Loaded loading={loading}>{(board) => (board.count ? draw(board) : <NoRecords host={host} />)}</Loaded>
    </Layout>
  );
}
