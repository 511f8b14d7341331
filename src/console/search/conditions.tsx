// The dialog that builds a custom filter.
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { anyOf } from '../core/domain.js';
import type { Domain, FieldInfo } from '../core/types.js';
import { Dialog, openDialog } from '../ui/dialog.js';
import { Icon } from '../ui/icon.js';
import { type Condition, fieldOf, operatorOf, Row } from './condition-row.js';
import type { Search } from './search.js';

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
