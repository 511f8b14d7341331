import type { ComponentType, VNode } from 'preact';
import { useErrorBoundary, useId } from 'preact/hooks';
import type { DataRecord } from '../records/record.js';
import type { FieldNode } from '../records/shape.js';
import { isBlank } from '../records/values.js';
import { classes } from '../ui/classes.js';
import { describeError } from '../ui/states.js';
import type { WidgetProps } from '../widgets/types.js';
import { decorationClasses } from './markup.js';

interface FieldProps {
  record: DataRecord;
  node: FieldNode;
  /** Show an editor, if the field allows one. */
  editing: boolean;
  /** The whole view is read-only. */
  frozen?: boolean;
  id?: string;
}

/** Outside an editor a click is the whole edit, so it is saved at once, or undone if it is refused. */
async function updateAndSave(record: DataRecord, name: string, value: unknown): Promise<void> {
  try {
    await record.update({ [name]: value });
    await record.store();
  } catch (error) {
    await record.load();
    throw error;
  }
}

export function Field({ record, node, editing, frozen, id }: FieldProps): VNode {
  const ownId = useId();
  const [fault] = useErrorBoundary((error) => console.error(error));
  const { name, attrs, field, label } = node;
  const locked = Boolean(frozen) || record.isReadonly(node);
  const readonly = locked || !editing;
  const required = !readonly && record.isRequired(node);
  const error = record.errors.get(name);
  const value = record.values[name];
  const Widget = node.widget.component as ComponentType<WidgetProps>;
  const control = { id: id ?? ownId, 'aria-label': label, 'aria-required': required, 'aria-invalid': Boolean(error) };
  const update = (next: unknown): Promise<void> =>
    editing || record.lines ? record.update({ [name]: next }) : updateAndSave(record, name, next);
  const names = classes(
    `o_field_widget o_field_${node.widgetName}`,
    readonly && 'o_readonly_modifier',
    required && 'o_required_modifier',
    error && 'o_field_invalid',
    isBlank(field, value) && 'o_field_empty',
    attrs.class,
    decorationClasses(attrs, record),
  );
  return (
    <div class={names} style={attrs.style} {...{ name }}>
      {fault ? (
        <span class="text-danger">{describeError(fault).message}</span>
      ) : (
        <Widget {...{ record, node, value, readonly, locked, required, control, update }} />
      )}
      {error && (
        <p class={classes('field-error', error.typed && 'is-typed')} role="alert">
          {error.message}
        </p>
      )}
    </div>
  );
}
