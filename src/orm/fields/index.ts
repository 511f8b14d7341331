import type { FieldSpec } from '../definitions.js';
import { suggestion, ValueError } from '../errors.js';
import type { Model } from '../model.js';
import { BinaryField } from './binary.js';
import { BooleanField } from './boolean.js';
import { CharField } from './char.js';
import { DateField } from './date.js';
import { DateTimeField } from './datetime.js';
import type { Field } from './field.js';
import { FloatField } from './float.js';
import { HtmlField } from './html.js';
import { IntegerField } from './integer.js';
import { JsonField } from './json.js';
import { Many2manyField } from './many2many.js';
import { Many2oneField } from './many2one.js';
import { Many2oneReferenceField } from './many2one-reference.js';
import { MonetaryField } from './monetary.js';
import { One2manyField } from './one2many.js';
import { ReferenceField } from './reference.js';
import { SelectionField } from './selection.js';
import { TextField } from './text.js';

const TYPES = new Map<string, new (model: Model, name: string, spec: FieldSpec) => Field>([
  ['binary', BinaryField],
  ['boolean', BooleanField],
  ['char', CharField],
  ['date', DateField],
  ['datetime', DateTimeField],
  ['float', FloatField],
  ['html', HtmlField],
  ['integer', IntegerField],
  ['json', JsonField],
  ['many2many', Many2manyField],
  ['many2one', Many2oneField],
  ['many2one_reference', Many2oneReferenceField],
  ['monetary', MonetaryField],
  ['one2many', One2manyField],
  ['reference', ReferenceField],
  ['selection', SelectionField],
  ['text', TextField],
]);

export const fieldTypes: readonly string[] = [...TYPES.keys()];

export function makeField(model: Model, name: string, spec: FieldSpec): Field {
  const Type = TYPES.get(spec.type);
  if (Type) return new Type(model, name, spec);
  throw new ValueError(`${model}.${name} has the unknown type ${spec.type}.`, {
    hint: suggestion(spec.type, fieldTypes),
  });
}
