import type { FieldOptions, FieldSpec } from '../definitions.js';

const simple =
  (type: string) =>
  (options: FieldOptions = {}): FieldSpec => ({ type, ...options });

const related =
  (type: string) =>
  (relation: string, options: FieldOptions = {}): FieldSpec => ({ type, relation, ...options });

const listed =
  (type: string) =>
  (selection: FieldOptions['selection'], options: FieldOptions = {}): FieldSpec => ({ type, selection, ...options });

/** Makes the entries of a model definition's `fields`. */
export const fields = {
  binary: simple('binary'),
  boolean: simple('boolean'),
  char: simple('char'),
  date: simple('date'),
  datetime: simple('datetime'),
  float: simple('float'),
  html: simple('html'),
  integer: simple('integer'),
  json: simple('json'),
  monetary: simple('monetary'),
  text: simple('text'),
  selection: listed('selection'),
  reference: listed('reference'),
  many2one: related('many2one'),
  many2many: related('many2many'),
  one2many: (relation: string, relationField: string | undefined, options: FieldOptions = {}): FieldSpec => ({
    type: 'one2many',
    relation,
    relationField,
    ...options,
  }),
  many2oneReference: (modelField: string, options: FieldOptions = {}): FieldSpec => ({
    type: 'many2one_reference',
    modelField,
    ...options,
  }),
  /** Adds options to a selection that an earlier definition has. */
  selectionAdd: (selectionAdd: NonNullable<FieldOptions['selectionAdd']>): FieldSpec => ({
    type: 'selection',
    selectionAdd,
  }),
};
