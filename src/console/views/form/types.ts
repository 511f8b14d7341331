import type { ComponentType } from 'preact';
import type { Arch } from '../../core/arch.js';
import type { DataRecord } from '../../records/record.js';
import type { View } from '../types.js';

/** What every element of one form is drawn with. */
export interface Form {
  view: View;
  record: DataRecord;
  /** It makes the ids of controls unique on the page. */
  id: string;
  readonly: boolean;
  /** Saves the record, and runs a `<button>`. */
  press(button: Arch): Promise<unknown>;
  /** Gives whether the record is saved now. */
  save(): Promise<boolean>;
}

export interface ElementProps {
  arch: Arch;
  form: Form;
}

export type FormElement = ComponentType<ElementProps>;
