import type { FieldOptions } from '../definitions.js';
import type { Recordset } from '../recordset.js';
import type { Value } from '../values.js';

/** The options of a computed field whose value is a function of one record. */
export function each(name: string, depends: readonly string[], value: (record: Recordset) => Value): FieldOptions {
  return {
    depends,
    compute: (records) => {
      for (const record of records) record.set(name, value(record));
    },
  };
}

/** Like `each`, for a stored value that the user may overrule until one of its inputs changes. */
export function proposed(name: string, depends: readonly string[], value: (record: Recordset) => Value): FieldOptions {
  return { ...each(name, depends, value), store: true, readonly: false, copy: true };
}
