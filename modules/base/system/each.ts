import type { FieldOptions, Recordset, Value } from 'inlay';

/** The options of a computed field whose value is a function of one record. */
export function each(name: string, depends: readonly string[], value: (record: Recordset) => Value): FieldOptions {
  return {
    depends,
    compute: (records) => {
      for (const record of records) record.set(name, value(record));
    },
  };
}
