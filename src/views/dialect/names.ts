// Attributes and values that were renamed or retired.
import type { Subject, Warn } from './subject.js';

const RENAMED_ATTRIBUTES: [tag: string, old: string, name: string][] = [['calendar', 'quick_add', 'quick_create']];

/** A `*` stands for any tag. */
const RENAMED_VALUES: [tag: string, attribute: string, old: RegExp, value: string][] = [
  ['field', 'mode', /\btree\b/g, 'list'],
  ['field', 'optional', /^hidden$/, 'hide'],
  ['*', 'context', /\btree_view_ref\b/g, 'list_view_ref'],
  ['*', 't-name', /^kanban-box$/, 'card'],
  ['*', 't-name', /^kanban-menu$/, 'menu'],
  ['field', 'widget', /^toggle_button$/, 'boolean_toggle'],
  ['field', 'widget', /^kanban_state_selection$/, 'state_selection'],
  ['field', 'widget', /^kanban_label_selection$/, 'label_selection'],
  ['field', 'widget', /^one2many_list$/, 'one2many'],
  ['field', 'widget', /^many2many_(list|kanban)$/, 'many2many'],
  ['field', 'widget', /^html_frame$/, 'html'],
];

/** Those without a reason were already ignored by the versions that wrote them, so nothing is lost. */
const RETIRED_ATTRIBUTES: [tag: string, attribute: string, reason?: string][] = [
  ['*', 'modifiers'],
  ['form', 'version'],
  ['tree', 'on_write', 'lists no longer call a method after saving'],
];

function applies(tag: string, subject: Subject): boolean {
  return tag === '*' || tag === subject.tag;
}

export function renameAttributes(subject: Subject): void {
  for (const [tag, old, name] of RENAMED_ATTRIBUTES) {
    const value = applies(tag, subject) ? subject.get(old) : undefined;
    if (value === undefined) continue;
    if (subject.get(name) === undefined) subject.set(name, value, subject.line(old));
    subject.remove(old);
  }
}

export function renameValues(subject: Subject): void {
  for (const [tag, name, old, replacement] of RENAMED_VALUES) {
    const value = applies(tag, subject) ? subject.get(name) : undefined;
    const renamed = value?.replace(old, replacement);
    if (renamed && renamed !== value) subject.set(name, renamed, subject.line(name));
  }
}

export function retireAttributes(subject: Subject, warn: Warn): void {
  for (const [tag, name, reason] of RETIRED_ATTRIBUTES) {
    if (!applies(tag, subject) || subject.get(name) === undefined) continue;
    if (reason) warn(`The attribute "${name}" has no effect: ${reason}.`, subject.line(name));
    subject.remove(name);
  }
}
