// Until Odoo 16, conditions were domains in `attrs` and a list in `states`. Since 17 they are Python expressions.
import { itemsOf, plainString, splitTopLevel } from '../python-source.js';
import { DomainError, domainExpression } from './domain.js';
import type { Subject, Warn } from './subject.js';

const CONDITIONS = ['invisible', 'column_invisible', 'readonly', 'required'];
const ALWAYS = /^(1|True)$/;
const NEVER = /^(0|False|)$/;
const OF_CONTEXT_ONLY = /^(not )?context\.get\([^()]*\)(\s*[!=]=\s*('[^']*'|\w+))?$/;

export function convertBooleans(subject: Subject): void {
  for (const name of CONDITIONS) {
    const value = subject.get(name);
    if (subject.tag !== 'field' && name !== 'invisible') continue;
    if (value === 'true' || value === 'false')
      subject.set(name, value === 'true' ? 'True' : 'False', subject.line(name));
  }
}

/** In a `<tree>`, a condition that is the same for every row hid the whole column. */
export function convertHiddenColumn(subject: Subject): void {
  const condition = subject.get('invisible')?.trim();
  if (subject.parentTag !== 'tree' || condition === undefined || subject.get('column_invisible') !== undefined) return;
  const shows = subject.isChange && NEVER.test(condition);
  if (!shows && !ALWAYS.test(condition) && !OF_CONTEXT_ONLY.test(condition)) return;
  subject.set('column_invisible', condition, subject.line('invisible'));
  if (!shows) subject.remove('invisible');
}

export function convertAttrs(subject: Subject, warn: Warn): void {
  const attrs = subject.get('attrs');
  const states = subject.get('states');
  if (attrs === undefined && states === undefined) return;
  const line = subject.line(attrs === undefined ? 'states' : 'attrs');
  const domains = readAttrs(attrs ?? '', (message) => warn(message, line));
  if (states?.trim()) domains.set('invisible', withStates(domains.get('invisible'), states));
  if (subject.isChange && domains.size === 0 && CONDITIONS.every((name) => subject.get(name) === undefined)) {
    warn('Emptying attrs or states has no effect. Empty invisible, readonly or required instead.', line);
  }
  subject.remove('attrs');
  subject.remove('states');
  for (const [name, domain] of domains) {
    try {
      subject.set(name, either(subject.get(name)?.trim() ?? '', domainExpression(domain)), line);
    } catch (error) {
      if (!(error instanceof DomainError)) throw error;
      warn(`The condition for "${name}" has no effect: ${error.message}.`, line);
    }
  }
}

/** The source of each condition's domain. */
function readAttrs(attrs: string, warn: (message: string) => void): Map<string, string> {
  const domains = new Map<string, string>();
  const entries = attrs.trim() ? itemsOf(attrs, '{') : [];
  if (!entries) warn("attrs has no effect: it is not a dictionary such as {'invisible': [('x_done', '=', True)]}.");
  for (const entry of entries ?? []) {
    const [key = '', domain] = splitTopLevel(entry, ':');
    const name = plainString(key) ?? '';
    if (domain && CONDITIONS.includes(name)) domains.set(name, domain);
    else warn(`${key} has no effect in attrs, which takes ${CONDITIONS.join(', ')}.`);
  }
  return domains;
}

/** The test was appended to the domain, and modules rely on that by leaving a `'|'` open for it. */
function withStates(domain: string | undefined, states: string): string {
  const names = states.split(',').map((state) => `'${state.trim().replace(/['\\]/g, '\\$&')}'`);
  const terms = itemsOf(domain ?? '[]', '[(') ?? [];
  return `[${[...terms, `('state', 'not in', [${names.join(', ')}])`].join(', ')}]`;
}

function either(own: string, added: string): string {
  if (NEVER.test(own)) return added;
  return ALWAYS.test(own) ? own : `(${own}) or (${added})`;
}
