import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { call } from '../core/orm.js';
import type { Named } from '../core/types.js';
import type { Lines } from '../records/lines.js';
import type { DataRecord } from '../records/record.js';
import { Avatar } from '../ui/avatar.js';
import { Combobox } from '../ui/combobox.js';
import { Dropdown } from '../ui/dropdown.js';
import { IconButton } from '../ui/icon.js';
import { Swatches } from '../ui/swatches.js';
import { useOptions } from './choices.js';
import { suggestRecords, warnOfDropped } from './relation-search.js';
import type { Widget, WidgetProps } from './types.js';

type Props = WidgetProps<Lines> & { withAvatar?: boolean };

const MANY = ['many2many', 'one2many'];
const nameOf = (line: DataRecord): string => String(line.values.display_name || 'Unnamed');

function Tag({ line, node, value: lines, readonly, withAvatar }: Props & { line: DataRecord }): VNode {
  const [name, colorField] = [nameOf(line), String(node.options.color_field)];
  const color = Math.abs(Number(line.values[colorField]) || 0) % 12;
  const recolor = async (next: number): Promise<void> => {
    await call(line.model, 'write', [[line.id], { [colorField]: next }]);
    line.values[colorField] = next;
    line.changed();
  };
  const avatar = withAvatar && <Avatar name={name} of={[line.model, line.id]} />;
  if (avatar && node.view.type === 'kanban') return avatar;
  const mayRecolor = !readonly && line.id && line.shape.fields[colorField] && !node.options.no_edit_color;
  return (
    <span class={`o_tag color-${color}`}>
      {avatar}
      {mayRecolor ? (
        <Dropdown class="o_tag_badge_text" label={name}>
          <Swatches value={color} onPick={recolor} />
        </Dropdown>
      ) : (
        <span class="o_tag_badge_text">{name}</span>
      )}
      {!readonly && (
        <IconButton icon="X" class="o_delete" label={`Remove ${name}`} onClick={() => lines.remove(line)} />
      )}
    </span>
  );
}

function Tags(props: Props): VNode {
  const { record, node, value: lines, readonly, control } = props;
  useEffect(() => void lines.load(), [lines.records]);
  const tags = lines.records
    .filter(({ isLoaded }) => isLoaded)
    .map((line) => <Tag key={line.key} {...props} line={line} />);
  if (readonly) return <span class="tags">{tags}</span>;
  const lookup = {
    record,
    node,
    model: lines.shape.model,
    taken: lines.ids,
    pick: (picked: Named[]) => lines.link(picked.map(({ id }) => id)),
  };
  return (
    <span class="input tags">
      {tags}
      <Combobox
        key="input"
        control={control}
        placeholder={lines.length ? undefined : node.attrs.placeholder}
        suggest={(text) => suggestRecords(lookup, text)}
        onWork={(work) => record.onchanges.expect(work)}
        onDrop={(typed) => warnOfDropped(node.label, typed)}
        onErase={() => lines.length && lines.set(lines.records.slice(0, -1))}
      />
    </span>
  );
}

function Checkboxes(props: Props): VNode {
  const { value: lines, readonly, control } = props;
  const toggle = (id: number): Promise<void> =>
    lines.ids.includes(id) ? lines.set(lines.records.filter((line) => line.id !== id)) : lines.link([id]);
  return (
    <fieldset class="radios" aria-label={control['aria-label']} disabled={readonly}>
      {useOptions(props).map(({ key, label }) => (
        <label key={key} class="check">
          <input type="checkbox" checked={lines.ids.includes(Number(key))} onChange={() => toggle(Number(key))} />{' '}
          {label}
        </label>
      ))}
    </fieldset>
  );
}

export const tags: Widget = {
  component: Tags,
  types: MANY,
  related: ({ options }) => ['display_name', options.color_field],
  format: (lines: Lines) => lines.records.map(nameOf).join(', '),
};
export const avatars: Widget = { ...tags, component: (props: Props) => <Tags {...props} withAvatar /> };
export const checkboxes: Widget = { component: Checkboxes, types: MANY };
export const count: Widget = {
  component: ({ value: { length } }: Props) => <span>{length === 1 ? '1 record' : `${length || 'No'} records`}</span>,
  types: MANY,
};
