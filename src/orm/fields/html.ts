import type { Environment } from '../environment.js';
import { escapeHtml, sanitizeHtml } from '../html.js';
import { Markup, type Value, type Values } from '../values.js';
import type { Cell } from './field.js';
import { TextField } from './text.js';

export class HtmlField extends TextField {
  override toCell(value: Value, env: Environment): string | null {
    const html = super.toCell(value, env);
    const { sanitize = true } = this.spec;
    return html && sanitize ? sanitizeHtml(html, sanitize === true ? {} : sanitize) : html;
  }

  override adopt(text: string): string {
    return `<p>${escapeHtml(text).replaceAll('\n', '<br>')}</p>`;
  }

  override toValue(cell: Cell): Value {
    return cell === null ? false : cell && new Markup(String(cell));
  }

  override describe(): Values {
    return { ...super.describe(), sanitize: this.spec.sanitize !== false };
  }
}
