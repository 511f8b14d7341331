import './grid.css';
import type { VNode } from 'preact';
import { confirmButton, runButton } from '../../actions/buttons.js';
import { type Arch, elements, flag } from '../../core/arch.js';
import { now } from '../../core/dates.js';
import { call } from '../../core/orm.js';
import { contextScope, holds } from '../../core/python.js';
import { useLoad } from '../../core/use-load.js';
import { allows } from '../abilities.js';
import { MOST_GROUPS } from '../analysis/totals.js';
import { Layout, NewButton, NoRecords } from '../layout.js';
import { ViewButton } from '../markup.js';
import { anchorOf, periodAt, periodTitle, type Unit } from '../periods.js';
import { editInDialog } from '../records.js';
import { useViewState } from '../state.js';
import { Loaded, Segments, Stepper, Toolbar, Truncated } from '../toolbar.js';
import type { ViewProps } from '../types.js';
import { rangesOf, readSheet } from './sheet.js';
import { GridTable } from './table.js';

export function GridView(props: ViewProps): VNode {
  const { view, query, host } = props;
  const { attrs } = view.arch;
  const { context } = query;
  const scope = contextScope(context);
  const ranges = rangesOf(props).filter(({ invisible }) => !holds(invisible, scope));
  const [{ name, anchor }, change] = useViewState(props, () => ({
    name: context.grid_range,
    anchor: anchorOf(context.grid_anchor),
  }));
  const range = ranges.find((one) => one.name === name) ?? ranges.find((one) => flag(one.default)) ?? ranges[0];
  const span = range?.span as Unit;
  const loading = useLoad(() => readSheet(props, range, anchor), [query, name, anchor]);
  const { value: shown, reload } = loading;
  const press = async (button: Arch): Promise<void> => {
    if (!(await confirmButton(button))) return;
    const ids = await call<number[]>(view.model, 'search', [[...query.domain, ...(shown?.conditions ?? [])]], {
      context,
    });
    await runButton(button, { model: view.model, ids, context, scope }, { onClose: reload });
  };
  const add = async (): Promise<void> => {
    const column = shown?.columns.find(({ isNow }) => isNow) ?? shown?.columns[0];
    await editInDialog(props, shown && column ? { [shown.field.name]: column.value } : {});
    await reload();
  };
  const creates = allows(view, context, 'create');
  const hasTable = Boolean(shown?.rows.length) || flag(attrs.display_empty);
  const addsInline = creates && hasTable && flag(attrs.create_inline);
  const options = ranges.map((one) => ({ value: one.name ?? '', label: one.string ?? '', hotkey: one.hotkey }));
  return (
    <Layout
      view={view}
      host={host}
      buttons={creates && !addsInline && <NewButton class="o_grid_button_add" onClick={add} />}
    >
      <Toolbar>
        {range && (
          <Stepper
            title={periodTitle(periodAt(anchor, span))}
            onStep={(step) => change({ anchor: step ? anchor.plus({ [span]: step }) : now() })}
          />
        )}
        {elements(view.arch, 'button')
          .filter((button) => !holds(button.attrs.invisible, scope))
          .map((button, index) => (
            <ViewButton key={index} arch={button} onPress={() => press(button)} />
          ))}
        <Segments label="Range" options={options} value={range?.name} onPick={(value) => change({ name: value })} />
      </Toolbar>
      {shown?.isTruncated && <Truncated limit={MOST_GROUPS} things="cells" />}
      <Loaded loading={loading}>
        {(sheet) => (hasTable ? <GridTable props={props} sheet={sheet} reload={reload} /> : <NoRecords host={host} />)}
      </Loaded>
      {addsInline && (
        <button type="button" class="link grid-add" onClick={add}>
          Add a line
        </button>
      )}
    </Layout>
  );
}
