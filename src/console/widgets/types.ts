import type { ComponentType } from 'preact';
import type { DataRecord } from '../records/record.js';
import type { FieldNode } from '../records/shape.js';

export interface WidgetProps<Value = unknown> {
  record: DataRecord;
  node: FieldNode;
  value: Value;
  /** Show the value, and no editor. That is so in a card and in a row that is not being edited. */
  readonly: boolean;
  /** The user may not change the value at all. A one-click widget, such as a star, heeds this and not `readonly`. */
  locked: boolean;
  required: boolean;
  /** Spread these on the control: its id, its label, and whether it is required or invalid. */
  control: { id: string; 'aria-label': string; 'aria-required': boolean; 'aria-invalid': boolean };
  /** Sets the value and runs the onchange. Outside an editor it also saves. */
  update(value: Value): Promise<void>;
}

export interface Widget {
  // The table holds widgets for every kind of value.
  component: ComponentType<WidgetProps<never>>;
  /** The field types that it suits. On any other, that type's own editor is used. */
  types?: readonly string[];
  /** Other fields of the same record that it reads. */
  needs?(node: FieldNode): unknown[];
  /** The fields that it reads of the records of an x2many. */
  related?(node: FieldNode): unknown[];
  /** It shows an x2many through the field's embedded list or kanban. */
  embeds?: boolean;
  /** Text for a value, where the type's own would be wrong. Totals use it too. */
  format?(value: never, node: FieldNode, record?: DataRecord): string;
}
