import type { Domain, Recordset } from 'inlay';
import type { Field } from '#internal';

export type Event = 'create' | 'write' | 'unlink' | 'change' | 'time' | 'received' | 'sent' | 'webhook';

export interface Trigger {
  label: string;
  events: readonly Event[];
  /** The field that it is about: one of this shape that the rule watches, or else the first with one of these names. */
  subject?: { names: readonly string[]; fits(field: Field): boolean; description: string };
  /** The conditions that follow from the rule's settings, given the name of that field. */
  before?(rule: Recordset, field: string): Domain | false;
  after?(rule: Recordset, field: string): Domain | false;
  /** The fields that its condition names are watched, in this field of the rule. */
  watchesCondition?: 'trigger_field_ids' | 'on_change_field_ids';
  /** The date that its delay counts from, if the rule cannot choose. */
  dateField?: string;
  /** Refuses a rule that could not work. */
  check?(rule: Recordset): void;
}

/** A built-in field, a custom one and one made with Studio. */
export function spellings(...names: string[]): string[] {
  return names.flatMap((name) => [name, `x_studio_${name}`, `x_${name}`]);
}
