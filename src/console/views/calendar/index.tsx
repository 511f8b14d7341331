import './calendar.css';
import type { DateTime } from 'luxon';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { flag } from '../../core/arch.js';
import { now } from '../../core/dates.js';
import { useLoad } from '../../core/use-load.js';
import type { DataRecord } from '../../records/record.js';
import { shapeOf } from '../../records/shape.js';
import { Failure } from '../../ui/states.js';
import { allows } from '../abilities.js';
import { Layout, NewButton, NoRecords } from '../layout.js';
import { anchorOf, periodAt, periodTitle, type Unit, unitOption } from '../periods.js';
import { editInDialog, MOST_RECORDS, RecordLines, showSummary, withNames } from '../records.js';
import { Schedule, slotText } from '../schedule.js';
import { listed, useViewState } from '../state.js';
import { Segments, Stepper, Toolbar, Truncated } from '../toolbar.js';
import type { ViewProps } from '../types.js';
import { readAgenda } from './agenda.js';
import { createAt } from './create.js';
import { Sheet } from './sheet.js';
import { Filter, filterFields, isShown, MonthPicker } from './sidebar.js';

const SCALES: Unit[] = ['day', 'week', 'month', 'year'];

function summarize(props: ViewProps, schedule: Schedule, record: DataRecord): Promise<void> {
  const { view, host } = props;
  const { attrs } = view.arch;
  const inDialog = flag(attrs.event_open_popup) || attrs.form_view_id || !host.views.form;
  const body = (
    <>
      <p>{slotText(schedule.slotOf(record), { dates: !flag(attrs.hide_date), times: !flag(attrs.hide_time) })}</p>
      <RecordLines view={view} record={record} />
    </>
  );
  return showSummary(props, record, body, () => (inDialog ? editInDialog(props, record) : host.openRecord(record.id)));
}

export function CalendarView(props: ViewProps): VNode {
  const { view, query, host } = props;
  const { attrs } = view.arch;
  const schedule = useMemo(() => new Schedule(props), [view]);
  const filters = filterFields(view);
  const shape = useMemo(
    () => withNames(shapeOf(view, ['display_name', attrs.color, ...schedule.names]), filters),
    [view],
  );
  const offered = SCALES.filter((unit) => !attrs.scales || listed(attrs.scales).includes(unit));
  const [{ scale, anchor, hidden }, change] = useViewState(props, () => ({
    scale:
      offered.find((unit) => unit === (query.context.default_mode ?? attrs.mode ?? 'week')) ?? offered[0] ?? 'week',
    anchor: anchorOf(query.context.initial_date),
    hidden: [] as string[],
  }));
  const period = periodAt(anchor, scale);
  const loading = useLoad(() => readAgenda(props, schedule, shape, { anchor, scale }), [query, +period.from, scale]);
  const { value: found, error, reload } = loading;
  const records = useMemo(
    () => found?.records.filter((record) => isShown(record, filters, hidden)) ?? [],
    [found, hidden],
  );
  const creates = allows(view, query.context, 'create');
  const openDay = (day: DateTime): void => change({ anchor: day, scale: offered.includes('day') ? 'day' : scale });
  const newButton = creates && (
    <NewButton class="o_calendar_button_new" onClick={() => editInDialog(props, {}).then(reload)} />
  );
  return (
    <Layout view={view} host={host} buttons={newButton}>
      <Toolbar>
        <Stepper
          title={periodTitle(period)}
          onStep={(step) => change({ anchor: step ? anchor.plus({ [scale]: step }) : now() })}
        />
        <Segments
          label="Scale"
          options={offered.map(unitOption)}
          value={scale}
          onPick={(unit) => change({ scale: unit as Unit })}
        />
      </Toolbar>
      {found?.counts && (
        <p class="alert alert-info view-notice">
          There are too many records to draw, so each day shows their number. Open a day, or narrow the search.
        </p>
      )}
      {found && !found.counts && found.count > MOST_RECORDS && <Truncated limit={MOST_RECORDS} things="records" />}
      {Boolean(error) && <Failure error={error} retry={reload} />}
      {found?.isEmpty && <NoRecords host={host} />}
      {!error && !found?.isEmpty && (
        <div class="calendar-body">
          <Sheet
            {...{ view, schedule, scale, anchor, records }}
            hasDays={offered.includes('day')}
            counts={found?.counts}
            onDay={openDay}
            onOpen={(record) => summarize(props, schedule, record).then(reload)}
            onSelect={creates ? (slot) => createAt(props, schedule, slot).then(reload) : undefined}
            onMove={
              schedule.movable(props) ? (record, slot) => schedule.move(props, record, slot).finally(reload) : undefined
            }
          />
          <aside class="calendar-side">
            {flag(attrs.show_date_picker, true) && (
              <MonthPicker anchor={anchor} onPick={(day) => change({ anchor: day })} />
            )}
            {filters.map((name) => (
              <Filter
                key={name}
                {...{ view, name, hidden }}
                records={found?.records ?? []}
                onChange={(marks) => change({ hidden: marks })}
              />
            ))}
          </aside>
        </div>
      )}
    </Layout>
  );
}
