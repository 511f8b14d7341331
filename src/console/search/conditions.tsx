// The dialog that builds a custom filter.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { anyOf } from '../core/domain.js';
import { formatValue, isDate, isNumeric } from '../core/format.js';
import { call } from '../core/orm.js';
import type { Domain, FieldInfo, Fields } from '../core/types.js';
import { useLoad } from '../core/use-load.js';
import { Combobox, type Suggestion } from '../ui/combobox.js';
import { Dialog, openDialog } from '../ui/dialog.js';
import { Icon, IconButton } from '../ui/icon.js';
import { loadFields } from '../views/load.js';
import { byLabel } from './items.js';
import { type Operator, operatorsOf } from './operators.js';
import type { Search } from './search.js';

interface Condition {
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

const fieldOf = ({ path }: Condition): FieldInfo => path[1] ?? path[0];
const operatorOf = (condition: Condition): Operator => operatorsOf(fieldOf(condition))[condition.operator] as Operator;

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

function Row({ fields, condition, onChange, onRemove }: RowProps & { fields: Fields; onRemove(): void }): VNode {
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

function meaningOf(condition: Condition): { domain: Domain; label: string } {
  const [path, operator] = [condition.path.filter((field) => field !== undefined), operatorOf(condition)];
  return {
    domain: operator.domain(path.map(({ name }) => name).join('.'), condition.value, fieldOf(condition)),
    label: `${path.map(({ string }) => string).join(' › ')} ${operator.label} ${condition.label ?? ''}`.trim(),
  };
}

function ConditionsDialog({ search, close }: { search: Search; close(): void }): VNode {
  const { fields } = search.view;
  const fresh = (): Condition => ({
    path: [(search.offered('field')[0]?.field ?? fields.id) as FieldInfo],
    operator: 0,
  });
  const [conditions, setConditions] = useState([fresh()]);
  const [needsAll, setNeedsAll] = useState(true);
  const submit = (event: SubmitEvent): void => {
    event.preventDefault();
    const parts = conditions.map(meaningOf);
    const union = {
      domain: anyOf(parts.map(({ domain }) => domain)),
      label: parts.map(({ label }) => label).join(' or '),
    };
    for (const part of needsAll || !parts.length ? parts : [union]) search.add({ kind: 'condition', ...part });
    close();
  };
  return (
    <Dialog
      title="Custom filter"
      size="medium"
      footer={
        <button type="submit" form="conditions" class="btn btn-primary">
          Apply
        </button>
      }
      onClose={close}
    >
      <form id="conditions" class="stack" onSubmit={submit}>
        {conditions.map((condition, index) => (
          <Row
            key={`${index} of ${conditions.length}`}
            fields={fields}
            condition={condition}
            onChange={(next) => setConditions(conditions.with(index, next))}
            onRemove={() => setConditions(conditions.toSpliced(index, 1))}
          />
        ))}
        <div class="cluster">
          <button type="button" class="btn btn-link" onClick={() => setConditions([...conditions, fresh()])}>
            <Icon name="Plus" /> Add a condition
          </button>
          {conditions.length > 1 && (
            <select
              class="w-auto"
              aria-label="How the conditions combine"
              onChange={({ currentTarget }) => setNeedsAll(!currentTarget.selectedIndex)}
            >
              <option>Match all of them</option>
              <option>Match any of them</option>
            </select>
          )}
        </div>
      </form>
    </Dialog>
  );
}

export async function addConditions(search: Search): Promise<void> {
  await openDialog((close) => <ConditionsDialog search={search} close={close} />);
}
