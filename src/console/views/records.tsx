// Reading, opening and summing up the records of the views that place them in time or space.
import type { ComponentChildren, VNode } from 'preact';
import { confirmButton, runButton, targetOf } from '../actions/buttons.js';
import { prepareDialog } from '../actions/dialogs.js';
import { type Arch, elements } from '../core/arch.js';
import { call } from '../core/orm.js';
import { type Context, type Domain, isValues, type Values } from '../core/types.js';
import { groupLabel } from '../records/collection.js';
import { Lines } from '../records/lines.js';
import { DataRecord } from '../records/record.js';
import { fieldNode, type Shape, specificationOf } from '../records/shape.js';
import { isBlank } from '../records/values.js';
import { colorOf } from '../ui/avatar.js';
import { Dialog, openDialog } from '../ui/dialog.js';
import { allows } from './abilities.js';
import type { Key } from './analysis/totals.js';
import { Field } from './field.js';
import { Card } from './kanban/card.js';
import { deleteRecords } from './record-entries.js';
import type { View, ViewProps } from './types.js';

export const MOST_RECORDS = 1000;

export interface Found {
  records: DataRecord[];
  /** How many match, which may be more. */
  count: number;
}

/** The searched records that also meet `conditions`. */
export async function readRecords(
  { view, query }: ViewProps,
  shape: Shape,
  conditions: Domain,
  page: { offset?: number; limit?: number; order?: string } = {},
): Promise<Found> {
  const { length, records } = await call<{ length: number; records: Values[] }>(view.model, 'web_search_read', [], {
    domain: [...query.domain, ...conditions],
    specification: specificationOf(shape, query.context),
    order: view.arch.attrs.default_order ?? query.order,
    limit: MOST_RECORDS,
    ...page,
    context: { ...query.context, bin_size: true },
  });
  return { count: length, records: records.map((row) => new DataRecord(shape, query.context, row)) };
}

/** Has the names of the records of these x2many fields read, which `keysOf` needs. */
export function withNames(shape: Shape, names: readonly (string | undefined)[]): Shape {
  for (const lines of names.flatMap((name) => shape.lines.get(name ?? '') ?? [])) {
    lines.fields = { display_name: { name: 'display_name', type: 'char', string: 'Name' }, ...lines.fields };
    if (!lines.nodes.has('display_name')) lines.nodes.set('display_name', []);
  }
  return shape;
}

export function nameOf({ values }: DataRecord): string {
  return String(values.display_name || 'Unnamed');
}

/** The groups that a record is in. Only an x2many puts it in several. */
export function keysOf(record: DataRecord, name: string): Key[] {
  const value = record.values[name];
  if (!(value instanceof Lines))
    return [{ value: isValues(value) ? value.id : value, label: groupLabel(record.field(name), value) }];
  return value.length
    ? value.records.map((line) => ({ value: line.id, label: nameOf(line) }))
    : [{ value: false, label: 'None' }];
}

/** Neighbouring numbers get hues that are far apart. */
const HUES = [7, 2, 8, 10, 5, 3, 4, 9, 11];

export function colorOfKey(value: unknown): string {
  if (!value) return 'tone-muted';
  return `color-${typeof value === 'number' ? HUES[Math.abs(Math.round(value) - 1) % HUES.length] : colorOf(String(value))}`;
}

/** The class that colours a record by a field. An integer is the number of a colour, as on tags. */
export function colorClass(record: DataRecord, name: string | undefined): string {
  const field = record.shape.fields[name ?? ''];
  if (!field) return 'tone-primary';
  const value = keysOf(record, field.name)[0]?.value;
  if (field.type === 'integer' && value) return `color-${((Math.abs(Number(value)) - 1) % 11) + 1}`;
  return colorOfKey(field.selection ? field.selection.findIndex(([option]) => option === value) + 1 : value);
}

export function defaultsOf(values: Values): Context {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [`default_${name}`, value]));
}

/** Shows a record, or a new one with these values, in the form that the view names or else in the action's. */
export async function editInDialog(
  { view, query, host }: ViewProps,
  subject: DataRecord | Values,
  form: string | undefined = view.arch.attrs.form_view_id,
): Promise<void> {
  const isStored = subject instanceof DataRecord;
  const isNamed = Boolean(form) && !Number(form);
  const show = await prepareDialog({
    type: 'ir.actions.act_window',
    name: isStored ? nameOf(subject) : 'New',
    res_model: view.model,
    res_id: isStored && subject.id,
    views: [[!isNamed && (Number(form) || (host.views.form?.id ?? false)), 'form']],
    context: {
      ...query.context,
      ...(isStored ? { edit: allows(view, query.context, 'edit') } : defaultsOf(subject)),
      ...(isNamed ? { form_view_ref: form } : {}),
    },
  });
  await show();
}

/** The view as a kanban whose card is the template of that name, if it has one. */
export function cardView(view: View, template: string): View | undefined {
  const arch = structuredClone(view.arch);
  const found = elements(elements(arch, 'templates')[0]).find(({ attrs }) => attrs['t-name'] === template);
  if (found) found.attrs['t-name'] = 'card';
  return found && { ...view, type: 'kanban', arch };
}

export function RecordCard({
  view,
  record,
  open,
  reload,
}: {
  view: View;
  record: DataRecord;
  open?(): unknown;
  reload(): unknown;
}): VNode {
  const press = async (button: Arch): Promise<unknown> =>
    (await confirmButton(button)) && runButton(button, targetOf(record), { onClose: reload });
  return <Card view={view} record={record} editable={false} open={open} press={press} />;
}

/** The view's own `<field>`s that are visible and have a value, each after its label. */
export function RecordLines({ view, record }: { view: View; record: DataRecord }): VNode {
  const nodes = elements(view.arch, 'field')
    .filter(({ attrs }) => view.fields[attrs.name ?? ''] && !record.holds(attrs.invisible))
    .map((arch) => fieldNode(view, arch))
    .filter(({ field, name }) => !isBlank(field, record.values[name]));
  return (
    <dl class="record-lines">
      {nodes.flatMap((node, index) => [
        <dt key={`label ${index}`}>{node.label}</dt>,
        <dd key={index}>
          <Field record={record} node={node} editing={false} frozen />
        </dd>,
      ])}
    </dl>
  );
}

/** A record in brief, from where it can be opened or deleted. */
export async function showSummary(
  { view, query: { context } }: ViewProps,
  record: DataRecord,
  body: ComponentChildren,
  open: () => unknown,
): Promise<void> {
  const remove = (): unknown => deleteRecords({ view, context, ids: [record.id || 0] });
  const next = await openDialog<() => unknown>((close) => {
    const footer = (
      <>
        <button type="button" class="btn btn-primary" onClick={() => close(open)}>
          {allows(view, context, 'edit') ? 'Edit' : 'View'}
        </button>
        {allows(view, context, 'delete') && (
          <button type="button" class="btn" onClick={() => close(remove)}>
            Delete
          </button>
        )}
      </>
    );
    return (
      <Dialog title={nameOf(record)} footer={footer} onClose={() => close()}>
        <div class="stack plain-card">{body}</div>
      </Dialog>
    );
  });
  await next?.();
}
