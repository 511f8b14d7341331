import type { Environment } from '../environment.js';
import { parseJson, stringifyJson } from '../json.js';
import { truthy, type Value } from '../values.js';
import { type Cell, Field, type Plain } from './field.js';

export class JsonField extends Field {
  readonly columnType = 'text';

  toCell(value: Value): string | null {
    return truthy(value) ? stringifyJson(value) : null;
  }

  override toPlain(cell: Cell): Plain {
    return cell === null ? false : JSON.parse(String(cell));
  }

  override toValue(cell: Cell): Value {
    return cell === null ? false : parseJson(String(cell));
  }

  override toExport(cell: Cell): Value {
    return String(cell ?? '');
  }

  override fromText(text: string, _env: Environment): Value {
    return text.trim() ? parseJson(text) : false;
  }
}
