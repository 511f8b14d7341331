import type { Environment } from '../environment.js';
import type { Value, Values } from '../values.js';
import type { Field } from './field.js';
import { TextField } from './text.js';

export class CharField extends TextField {
  override toCell(value: Value, env: Environment): string | null {
    const text = super.toCell(value, env);
    const { size } = this.spec;
    return text && size && text.length > size ? [...text].slice(0, size).join('') : text;
  }

  override adopt(text: string, _from: Field, env: Environment): string {
    if (this.toCell(text, env) !== text) throw this.refuse(text, `at most ${this.spec.size} characters`);
    return text;
  }

  override describe(): Values {
    return { ...super.describe(), size: this.spec.size || undefined, trim: this.spec.trim ?? true };
  }
}
