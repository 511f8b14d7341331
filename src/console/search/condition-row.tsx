// One condition of a custom filter: a field, an operator and a value.
import type { VNode } from 'preact';
import { formatValue, isDate, isNumeric } from '../core/format.js';
import { call } from '../core/orm.js';
import type { FieldInfo, Fields } from '../core/types.js';
import { useLoad } from '../core/use-load.js';
import { Combobox, type Suggestion } from '../ui/combobox.js';
import { IconButton } from '../ui/icon.js';
import { loadFields } from '../views/load.js';
import { byLabel } from './items.js';
import { type Operator, operatorsOf } from './operators.js';

export interface Condition {
  /** A field, and for a relation perhaps one of its own fields. */
  path: [FieldInfo, FieldInfo?];
  operator: number;
  value?: unknown;
  label?: string;
}

interface RowProps {
  condition: Condition;
  onChange(condition: Condition): void;
}

export const fieldOf = ({ path }: Condition): FieldInfo => path[1] ?? path[0];
export const operatorOf = (condition: Condition): Operator =>
  operatorsOf(fieldOf(condition))[condition.operator] as Operator;

function ValueInput({ condition, onChange }: RowProps): VNode | null {
  const [field, { takes }] = [fieldOf(condition), operatorOf(condition)];
  const set = (value: unknown, label: string): void => onChange({ ...condition, value, label });
  const control = { 'aria-label': 'Value', required: true };
  if (!takes) return null;
  if (takes === 'value' && field.relation) {
    const suggest = async (text: string): Promise<Suggestion[]> => {
      const found = await call<[number, string][]>(field.relation ?? '', 'name_search', [text], { limit: 8 });
      return found.map(([id, label]) => ({ label, pick: () => set(id, label) }));
    };
    return <Combobox control={control} text={condition.label} suggest={suggest} />;
  }
  if (field.selection) {
    return (
      <select
        {...control}
        value={String(condition.value ?? '')}
        onChange={({ currentTarget: { value } }) => set(value, formatValue(field, value))}
      >
        <option value="" />
        {field.selection.map(([value, label]) => (
          <option key={value} value={value}>
            {label}
          </option>
        ))}
      </select>
    );
  }
  const onInput = ({ currentTarget: { value } }: { currentTarget: HTMLInputElement }): void =>
    set(
      isNumeric(field) ? Number(value) : value,
      isDate(field) ? formatValue({ ...field, type: 'date' }, value) : value,
    );
  const kind = isDate(field)
    ? { type: 'date' as const }
    : isNumeric(field)
      ? { type: 'number' as const, step: 'any' }
      : {};
  return (
    <input key={field.name} {...control} {...kind} defaultValue={String(condition.value ?? '')} onInput={onInput} />
  );
}

function FieldSelect({
  fields,
  field,
  none,
  onPick,
}: {
  fields: Fields;
  field?: FieldInfo;
  none?: string;
  onPick(field?: FieldInfo): void;
}): VNode {
  return (
    <select
      aria-label={none ? 'Its field' : 'Field'}
      value={field?.name ?? ''}
      onChange={({ currentTarget }) => onPick(fields[currentTarget.value])}
    >
      {none && <option value="">{none}</option>}
      {byLabel(fields)
        .filter(({ searchable }) => searchable)
        .map(({ name, string }) => (
          <option key={name} value={name}>
            {string}
          </option>
        ))}
    </select>
  );
}

export function Row({ fields, condition, onChange, onRemove }: RowProps & { fields: Fields; onRemove(): void }): VNode {
  const [first, second] = condition.path;
  const { value: related } = useLoad(
    async () => (first.relation ? loadFields(first.relation).catch(() => undefined) : undefined),
    [first],
  );
  const pickOperator = ({ currentTarget: { selectedIndex: operator } }: { currentTarget: HTMLSelectElement }): void => {
    const keepsValue = operatorOf({ ...condition, operator }).takes === operatorOf(condition).takes;
    onChange(keepsValue ? { ...condition, operator } : { path: condition.path, operator });
  };
  return (
    <div class="condition">
      <FieldSelect fields={fields} field={first} onPick={(field = first) => onChange({ path: [field], operator: 0 })} />
      {first.relation && related && (
        <FieldSelect
          fields={related}
          field={second}
          none="itself"
          onPick={(field) => onChange({ path: [first, field], operator: 0 })}
        />
      )}
      <select aria-label="Condition" value={condition.operator} onChange={pickOperator}>
        {operatorsOf(fieldOf(condition)).map(({ label }, index) => (
          <option key={label} value={index}>
            {label}
          </option>
        ))}
      </select>
      <ValueInput condition={condition} onChange={onChange} />
      <IconButton icon="Trash2" label="Remove the condition" onClick={onRemove} />
    </div>
  );
}
