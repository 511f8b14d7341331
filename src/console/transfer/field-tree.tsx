// The fields that can be exported. A relation opens to show those of its records.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ColumnChoice } from '../../loader/sheets/choices.js';
import type { FieldInfo } from '../core/types.js';
import { useLoad } from '../core/use-load.js';
import { IconButton } from '../ui/icon.js';
import { Failure } from '../ui/states.js';
import { loadFields } from '../views/load.js';

interface TreeProps {
  model: string;
  parent?: ColumnChoice;
  /** Only the fields whose label or name holds this are shown. */
  filter?: string;
  chosen: ColumnChoice[];
  onToggle(column: ColumnChoice): void;
}

const IDS: FieldInfo[] = [
  { name: 'id', string: 'External ID', type: 'char' },
  { name: '.id', string: 'Database ID', type: 'integer' },
];

function Branch({ field, parent, chosen, onToggle }: TreeProps & { field: FieldInfo }): VNode {
  const [open, setOpen] = useState(false);
  const { name, string: label, relation } = field;
  const column = parent ? { name: `${parent.name}/${name}`, label: `${parent.label} / ${label}` } : { name, label };
  return (
    <li>
      <div class="export-field">
        <label class="check" title={column.name}>
          <input
            type="checkbox"
            checked={chosen.some((one) => one.name === column.name)}
            onChange={() => onToggle(column)}
          />
          {label}
        </label>
        {relation && (
          <IconButton
            icon={open ? 'ChevronDown' : 'ChevronRight'}
            label={`Fields of ${label}`}
            onClick={() => setOpen(!open)}
          />
        )}
      </div>
      {open && relation && <FieldTree model={relation} parent={column} chosen={chosen} onToggle={onToggle} />}
    </li>
  );
}

export function FieldTree(props: TreeProps): VNode {
  const { model, filter = '' } = props;
  const { value: fields = {}, error, reload } = useLoad(() => loadFields(model), [model]);
  if (error) return <Failure error={error} retry={reload} />;
  const own = Object.entries(fields)
    .flatMap(([name, field]) => (name === 'id' ? [] : { ...field, name }))
    .sort((first, second) => first.string.localeCompare(second.string));
  const shown = [...IDS, ...own].filter(({ name, string }) =>
    `${string} ${name}`.toLowerCase().includes(filter.toLowerCase()),
  );
  return (
    <ul>
      {shown.map((field) => (
        <Branch key={field.name} {...props} field={field} />
      ))}
    </ul>
  );
}
