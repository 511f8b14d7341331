import type { Wire } from '../../../sandbox/wire.js';
import { suggestion } from '../../orm/errors.js';
import { floatText } from '../../orm/values.js';
import type { Report } from '../diagnostics.js';

/** Keys that only describe a module to people or to an app store. */
const DESCRIPTIVE_KEYS = new Set([
  ...['sequence', 'icon', 'images', 'maintainer', 'maintainers', 'contributors', 'company', 'support', 'url'],
  ...['price', 'currency', 'live_test_url', 'development_status', 'complexity', 'countries', 'certificate'],
  ...['active', 'web', 'bootstrap', 'cloc_exclude'],
]);

const FAULT_LIMIT = 250;

const HOOK = 'it names Python code, which an imported module cannot run';
const OLD_ASSETS = "list such files under 'assets'";
const KEYS_WITHOUT_EFFECT = new Map([
  ['pre_init_hook', HOOK],
  ['post_init_hook', HOOK],
  ['uninstall_hook', HOOK],
  ['post_load', HOOK],
  ['external_dependencies', 'scripts cannot import libraries'],
  ['qweb', OLD_ASSETS],
  ['js', OLD_ASSETS],
  ['css', OLD_ASSETS],
  ['test', 'its files are not loaded'],
]);

/** The items of a list, tuple or set. */
export function itemsOf(value: Wire | undefined): Wire[] | undefined {
  if (Array.isArray(value)) return value;
  return typeof value === 'object' && value !== null && 'items' in value ? value.items : undefined;
}

/** The dictionary of a manifest. Reading a key checks its type, and marks it as used. */
export class ManifestKeys {
  readonly #values: Map<Wire, Wire>;
  /** Without comment lines, so that an entry that was commented out is never pointed at. */
  readonly #source: string;
  readonly #path: string;
  readonly #report: Report;
  readonly #used = new Set<string>();
  #faults = 0;

  constructor(values: Map<Wire, Wire>, source: string, path: string, report: Report) {
    this.#values = values;
    this.#source = source.replace(/^[ \t]*#.*/gm, '');
    this.#path = path;
    this.#report = report;
  }

  lineOf(text: string): number {
    const spellings = [`'${text}'`, `"${text}"`, text];
    const index = spellings.map((spelling) => this.#source.indexOf(spelling)).find((found) => found >= 0);
    return this.#source.slice(0, index ?? 0).split('\n').length;
  }

  /** Whether the manifest was refused for its many faults. Looking for a near name for each would take long. */
  get hopeless(): boolean {
    return this.#faults > FAULT_LIMIT;
  }

  /** Reports a fault on the line that holds `at`. */
  error(code: string, at: string, message: string, hint?: string): void {
    if (this.#countFault()) this.#report.error({ code, path: this.#path, line: this.lineOf(at), message, hint });
  }

  warn(code: string, at: string, message: string, hint?: string): void {
    if (this.#countFault()) this.#report.warn({ code, path: this.#path, line: this.lineOf(at), message, hint });
  }

  #countFault(): boolean {
    this.#faults += 1;
    if (!this.hopeless) return true;
    this.#report.error({ code: 'too-many', path: this.#path, message: `The manifest has over ${FAULT_LIMIT} faults.` });
    return false;
  }

  /** Nothing for `None` and `False`, with which generated manifests fill their gaps. */
  value(key: string): Wire | undefined {
    this.#used.add(key);
    const value = this.#values.get(key);
    return value === null || value === false ? undefined : value;
  }

  isList(key: string): boolean {
    return itemsOf(this.value(key)) !== undefined;
  }

  text(key: string): string {
    const value = this.value(key) ?? '';
    if (typeof value === 'string' || typeof value === 'number') return String(value);
    if (typeof value === 'object' && 'type' in value && value.type === 'float') return floatText(value.value);
    if (this.isList(key)) return this.texts(key).join(', ');
    this.error('manifest-value', key, `"${key}" must be text in quotes.`);
    return '';
  }

  flag(key: string, fallback: boolean): boolean {
    if (!this.#values.has(key)) {
      this.#used.add(key);
      return fallback;
    }
    const value = this.value(key) ?? false;
    if (/^(true|1)$/i.test(String(value))) return true;
    if (!/^(false|0|)$/i.test(String(value))) this.error('manifest-value', key, `"${key}" must be True or False.`);
    return false;
  }

  /** A lone text counts as a list of one: `('base')` is an easy slip. */
  texts(key: string): string[] {
    const value = this.value(key) ?? [];
    const items = itemsOf(value) ?? [value];
    const texts = items.filter((item) => typeof item === 'string');
    if (texts.length < items.length) this.error('manifest-value', key, `"${key}" must be a list of texts in quotes.`);
    return texts.filter((text) => text.trim());
  }

  warnOfUnusedKeys(): void {
    for (const [key, value] of this.#values) {
      const name = String(key);
      if (this.#used.has(name) || DESCRIPTIVE_KEYS.has(name) || isEmpty(value)) continue;
      const reason = KEYS_WITHOUT_EFFECT.get(name);
      if (reason) this.warn('manifest-key', name, `"${name}" has no effect: ${reason}.`);
      else
        this.warn(
          'manifest-key',
          name,
          `The key "${name}" is unknown and has no effect.`,
          suggestion(name, this.#used),
        );
    }
  }
}

function isEmpty(value: Wire): boolean {
  if (value instanceof Map) return [...value.values()].every(isEmpty);
  return !value || itemsOf(value)?.length === 0;
}
