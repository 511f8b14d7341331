import type { Environment } from '../../../orm/environment.js';
import type { Field } from '../../../orm/fields/field.js';
import type { Recordset } from '../../../orm/recordset.js';
import type { Value, Values } from '../../../orm/values.js';

/** A value that is neither None nor False. Under `t-field`, its record and field come with it. */
export interface Shown {
  env: Environment;
  value: Value;
  options: Values;
  record?: Recordset;
  field?: Field;
  /** Any user may have written the template, so a widget shows no more than that user could read. */
  isUntrusted?: boolean;
}

/** Gives HTML, or `undefined` if there is nothing to show. */
export type Widget = (shown: Shown) => string | undefined;
