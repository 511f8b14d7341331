// What an edit of a grid's cell does.
import { doAction } from '../../actions/run.js';
import { isMany } from '../../core/format.js';
import { call } from '../../core/orm.js';
import type { Values } from '../../core/types.js';
import { fieldOfSpec, readTotals, type Total } from '../analysis/totals.js';
import type { ViewProps } from '../types.js';
import type { Column, Sheet } from './sheet.js';

export interface Edit {
  props: ViewProps;
  sheet: Sheet;
  row: Total;
  column: Column;
  amount: number;
  reload(): Promise<void>;
}

function rowValues({ props, sheet, row }: Edit): Values {
  const pairs = sheet.groupBy.map((spec, index) => {
    const [field, value] = [fieldOfSpec(props, spec), row.keys[index]?.value];
    return [field.name, isMany(field) ? [[6, 0, value ? [value] : []]] : value];
  });
  return Object.fromEntries(pairs);
}

/** Without an `adjustment`, a cell's only record is changed; otherwise a new record holds the difference. */
async function apply(edit: Edit): Promise<void> {
  const { props, sheet, row, column, amount, reload } = edit;
  const { model, arch } = props.view;
  const { adjustment, adjust_name: name } = arch.attrs;
  const { field, measure } = sheet;
  // What is on the screen may be older than the last edit, or than somebody else's.
  const [current] = await readTotals(props, [], [measure], [...row.conditions, ...column.conditions]);
  const change = Number((amount - (current?.values[measure.name] ?? 0)).toFixed(9));
  if (!change) return;
  const rowDomain = [...props.query.domain, ...row.conditions];
  const facts = {
    row_domain: rowDomain,
    column_field: field.name,
    column_value: column.value,
    cell_field: measure.name,
    change,
  };
  const context = { ...props.query.context, grid_adjust: facts };
  if (name && adjustment === 'action')
    return doAction(name, { context: { ...context, active_model: model }, onClose: reload });
  if (name) return call(model, name, [[], ...Object.values(facts)], { context });
  const ids = await call<number[]>(model, 'search', [[...rowDomain, ...column.conditions]], { limit: 2, context });
  if (ids.length === 1) return call(model, 'write', [ids, { [measure.name]: amount }], { context });
  await call(model, 'create', [{ ...rowValues(edit), [field.name]: column.value, [measure.name]: change }], {
    context,
  });
}

let lastEdit: Promise<unknown> = Promise.resolve();

/** Edits take turns, since each starts from what the one before has left. */
export function adjust(edit: Edit): Promise<void> {
  const done = lastEdit.then(() => apply(edit));
  lastEdit = done.catch(() => undefined);
  return done.finally(edit.reload);
}
