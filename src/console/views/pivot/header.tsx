import type { VNode } from 'preact';
import { isDate } from '../../core/format.js';
import { byLabel } from '../../search/items.js';
import { Dropdown, MenuItem } from '../../ui/dropdown.js';
import { Icon } from '../../ui/icon.js';
import { toggled } from '../state.js';
import type { View } from '../types.js';
import { type Axis, type Header, isOpen } from './cube.js';

const INTERVALS = ['year', 'quarter', 'month', 'week', 'day'];

interface HeaderProps {
  view: View;
  axis: Axis;
  header: Header;
  onChange(axis: Axis): void;
}

function Groupings({ view, axis, header, onChange }: HeaderProps): VNode {
  const { groupBy, flipped } = axis;
  const fields = byLabel(view.fields).filter(
    ({ groupable, type, name }) => groupable && name !== 'id' && !/^(float|monetary|text|html|binary|json)$/.test(type),
  );
  const add = (spec: string): void =>
    onChange({ ...axis, groupBy: [...groupBy, spec], flipped: [...new Set([...flipped, header.path])] });
  const entry = (field: (typeof fields)[number]): VNode =>
    isDate(field) ? (
      <div key={field.name} class="pivot-intervals">
        <span>{field.string}</span>
        {INTERVALS.filter((interval) => !groupBy.includes(`${field.name}:${interval}`)).map((interval) => (
          <button
            key={interval}
            type="button"
            class="link"
            aria-label={`${field.string} by ${interval}`}
            onClick={() => add(`${field.name}:${interval}`)}
          >
            {interval}
          </button>
        ))}
      </div>
    ) : (
      <MenuItem key={field.name} onSelect={() => add(field.name)}>
        {field.string}
      </MenuItem>
    );
  return <>{fields.filter(({ name }) => !groupBy.includes(name)).map(entry)}</>;
}

/** Opens or closes a header. The innermost ones ask what to divide by, and closing the total forgets the groupings. */
export function HeaderButton(props: HeaderProps): VNode {
  const { axis, header, onChange } = props;
  const isInnermost = header.depth >= axis.groupBy.length;
  const open = !isInnermost && isOpen(axis, header);
  const label = (
    <>
      <Icon name={isInnermost ? 'Plus' : open ? 'ChevronDown' : 'ChevronRight'} />
      {header.label}
    </>
  );
  if (isInnermost)
    return (
      <Dropdown class="pivot-header" label={label}>
        <Groupings {...props} />
      </Dropdown>
    );
  const toggle = (): void =>
    onChange(
      header.depth || !open
        ? { ...axis, flipped: toggled(axis.flipped, header.path) }
        : { groupBy: [], openDepth: 0, flipped: [] },
    );
  return (
    <button type="button" class="pivot-header" aria-expanded={open} onClick={toggle}>
      {label}
    </button>
  );
}
