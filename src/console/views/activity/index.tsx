import './activity.css';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { pickRecords } from '../../actions/dialogs.js';
import { Activities, editActivity } from '../../chatter/activities.js';
import { readThread } from '../../chatter/thread.js';
import { daysUntil, formatDate } from '../../core/dates.js';
import { useLoad } from '../../core/use-load.js';
import type { DataRecord } from '../../records/record.js';
import { shapeOf } from '../../records/shape.js';
import { Dropdown, MenuItem } from '../../ui/dropdown.js';
import { IconButton } from '../../ui/icon.js';
import { Pager } from '../../ui/pager.js';
import { allows } from '../abilities.js';
import { cardFields } from '../kanban/card-fields.js';
import { Layout, NoRecords } from '../layout.js';
import { cardView, nameOf, RecordCard } from '../records.js';
import { useViewState } from '../state.js';
import { Loaded, Tool, Toolbar } from '../toolbar.js';
import type { ViewProps } from '../types.js';
import { type Board, type Kind, kindOf, type Planned, readBoard } from './board.js';

interface CellProps {
  record: DataRecord;
  kind: Kind;
  schedules: boolean;
  reload(): Promise<void>;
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
      {cell.schedules && (
        <MenuItem icon="Plus" onSelect={() => schedule(cell)}>
          Schedule another
        </MenuItem>
      )}
    </>
  );
}

function Cell({ planned, ...cell }: CellProps & { planned: Planned[] }): VNode | null {
  const [first] = planned;
  if (!first && !cell.schedules) return null;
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
  const schedules = allows(view, query.context, 'edit');
  const scheduleAny = async (): Promise<void> => {
    const [id] = await pickRecords({ model: view.model, title: 'Choose a record', domain: query.domain, context: {} });
    if (id && (await editActivity({ model: view.model, id }))) await reload();
  };
  const draw = ({ records, kinds, activities, counts }: Board): VNode => {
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
              <Cell
                {...{ record, kind, schedules, reload }}
                planned={ofKind(kind).filter(({ res_id: id }) => id === record.id)}
              />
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
                  {kind.name} <span class="count">{counts.get(kind.id)}</span>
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
      <Toolbar>{schedules && <Tool icon="Clock" label="Schedule an activity" onClick={scheduleAny} />}</Toolbar>
      <Loaded loading={loading}>{(board) => (board.count ? draw(board) : <NoRecords host={host} />)}</Loaded>
    </Layout>
  );
}
