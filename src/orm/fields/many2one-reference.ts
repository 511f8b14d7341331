import { isRecords, type Value, type Values } from '../values.js';
import { IntegerField } from './integer.js';

/** The id of a record of the model that another field names. */
export class Many2oneReferenceField extends IntegerField {
  override get aggregator(): undefined {
    return undefined;
  }

  override toCell(value: Value): number {
    return isRecords(value) ? value.id : super.toCell(value);
  }

  override describe(): Values {
    return { model_field: this.spec.modelField };
  }
}
