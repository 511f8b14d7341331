import { Fragment, type VNode } from 'preact';
import { confirmButton, runButton, targetOf } from '../../actions/buttons.js';
import { openForm } from '../../actions/dialogs.js';
import { type Arch, elements } from '../../core/arch.js';
import { isNumeric } from '../../core/format.js';
import { useLoad } from '../../core/use-load.js';
import { type Group, type Page, recordsOf } from '../../records/collection.js';
import { DataRecord } from '../../records/record.js';
import { shapeOf } from '../../records/shape.js';
import type { Collection } from '../../records/use-collection.js';
import { Icon } from '../../ui/icon.js';
import { Pager } from '../../ui/pager.js';
import { loadFields } from '../load.js';
import { ViewButton } from '../markup.js';
import { AddRow, RowList, type Rows } from './row.js';
import { groupTotals, totalText } from './totals.js';

interface Shared {
  rows: Rows;
  collection: Collection;
  /** Starts a new row in a group, if the list is editable. */
  add?(group: Group): unknown;
}

/** The buttons of a `<groupby>`, which act on the record that the group stands for. */
function GroupButtons({ rows: { view }, collection, group, arch }: Shared & { group: Group; arch: Arch }): VNode {
  const model = group.field.relation ?? '';
  const { value: record } = useLoad(async () => {
    const fields = view.models[model] ?? (await loadFields(model));
    return new DataRecord(shapeOf({ ...view, model, fields, arch }), {}, { id: group.value }).load();
  }, [group]);
  const press = async (target: DataRecord, button: Arch): Promise<unknown> => {
    if (button.attrs.type === 'edit')
      return (await openForm({ model, id: target.id, title: group.label })) && collection.reload();
    return (await confirmButton(button)) && runButton(button, targetOf(target), { onClose: collection.reload });
  };
  const buttons = elements(arch, 'button').filter(({ attrs }) => !record?.holds(attrs.invisible));
  return (
    <>
      {record &&
        buttons.map((button, index) => (
          <ViewButton key={index} arch={button} class="btn btn-sm" onPress={() => press(record, button)} />
        ))}
    </>
  );
}

function GroupHeader(props: Shared & { group: Group }): VNode {
  const { rows, collection, group } = props;
  const { shown, handle } = rows.columns;
  const { content, path } = group;
  const row = groupTotals(group);
  const hasTotal = shown.map(
    ({ node }) =>
      node &&
      node !== handle &&
      node.name !== group.field.name &&
      isNumeric(node.field) &&
      node.widgetName !== 'color_picker' &&
      typeof row[node.name] === 'number',
  );
  const first = Math.max(hasTotal.includes(true) ? hasTotal.indexOf(true) : shown.length, rows.selection ? 0 : 1);
  const buttons = elements(rows.view.arch, 'groupby').find(({ attrs }) => attrs.name === group.field.name);
  const toggle = async (): Promise<unknown> =>
    (await rows.editor.finish()) && collection.turn(path, { open: !content });
  return (
    <tbody>
      <tr class="o_group_header" onClick={toggle}>
        <th colSpan={first + (rows.selection ? 1 : 0)} class="o_group_name">
          <div style={{ paddingInlineStart: `${group.depth * 1.4}rem` }}>
            <button type="button" aria-expanded={Boolean(content)}>
              <Icon name={content ? 'ChevronDown' : 'ChevronRight'} /> {group.label}{' '}
              <span class="count">{group.count}</span>
            </button>
            {content && buttons && Boolean(group.value) && <GroupButtons {...props} arch={buttons} />}
            {content && content.count > content.limit && (
              <Pager {...content} onTurn={(page) => collection.turn(path, page)} />
            )}
          </div>
        </th>
        {shown.slice(first).map(({ node, class: names }, index) => (
          <td key={index} class={names}>
            {node && hasTotal[first + index] && totalText(node, row[node.name] as number, recordsOf(content))}
          </td>
        ))}
        <td />
      </tr>
    </tbody>
  );
}

export function PageRows({ page, ...shared }: Shared & { page: Page }): VNode {
  if (!page.groups) return <RowList rows={shared.rows} records={page.records} />;
  const groupRows = (group: Group): VNode => (
    <Fragment key={group.path}>
      <GroupHeader {...shared} group={group} />
      {group.content && <PageRows {...shared} page={group.content} />}
      {group.content && !group.content.groups && shared.add && (
        <AddRow rows={shared.rows}>
          <button type="button" class="btn btn-link btn-sm" onClick={() => shared.add?.(group)}>
            Add a line
          </button>
        </AddRow>
      )}
    </Fragment>
  );
  return <>{page.groups.map(groupRows)}</>;
}
