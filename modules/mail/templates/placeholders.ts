// `{{ expression }}` and `{{ expression ||| default }}` in one line of text.
import { isRecords, isUnset, type Recordset, str, type Values } from 'inlay';
import { type Script, scriptOf } from '#internal';

const PLACEHOLDER = /\{\{(.+?)(?:\|\|\|(.*?))?\}\}(?!\})/gs;

export function expressionsIn(text: string): string[] {
  return [...text.matchAll(PLACEHOLDER)].map(([, code = '']) => code.trim());
}

function placeholderScript(template: Recordset, field: string, code: string): Script {
  return scriptOf(template, field, 'eval', code.trim());
}

/** What a placeholder gives is not looked at again, so a user's text cannot hold one. */
export function fillPlaceholders(template: Recordset, field: string, scope: Values): string {
  return template.text(field).replace(PLACEHOLDER, (_, code: string, fallback = '') => {
    const value = template.env.transaction.scripts.evaluate(placeholderScript(template, field, code), scope);
    const empty = isUnset(value) || value === '' || (isRecords(value) && !value.length);
    return empty ? fallback.trim() : str(value);
  });
}
