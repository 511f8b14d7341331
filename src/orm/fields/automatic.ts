import type { FieldSpec } from '../definitions.js';
import type { Model } from '../model.js';
import { readCells } from '../read.js';
import type { Recordset } from '../recordset.js';

const LOG_FIELDS: [string, FieldSpec][] = [
  ['create_uid', { type: 'many2one', relation: 'res.users', string: 'Created by' }],
  ['create_date', { type: 'datetime', string: 'Created on' }],
  ['write_uid', { type: 'many2one', relation: 'res.users', string: 'Last Updated by' }],
  ['write_date', { type: 'datetime', string: 'Last Updated on' }],
];

/** The fields that the ORM fills in itself. */
export const AUTOMATIC_NAMES: ReadonlySet<string> = new Set(['id', ...LOG_FIELDS.map(([name]) => name)]);

function computeDisplayName(records: Recordset): void {
  const { model, env } = records;
  const { nameField } = model;
  const cells = nameField ? readCells(records, nameField) : [];
  for (const [index, id] of records.ids.entries()) {
    const name = nameField ? nameField.toDisplay(cells[index] ?? null, env) : `${model.name},${id}`;
    records.browse(id).set('display_name', name || false);
  }
}

/** The fields that every model has. `nameField` is the one that names its records. */
export function automaticFields(model: Model, nameField: string | undefined): Map<string, FieldSpec> {
  const depends = nameField ? [nameField] : [];
  const logged = model.hasTable ? LOG_FIELDS : [];
  return new Map<string, FieldSpec>([
    ['id', { type: 'integer', string: 'ID', readonly: true, copy: false }],
    ['display_name', { type: 'char', string: 'Display Name', compute: computeDisplayName, depends }],
    ...logged.map(([name, spec]): [string, FieldSpec] => [
      name,
      { ...spec, readonly: true, copy: false, index: false },
    ]),
  ]);
}
