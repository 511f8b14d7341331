import { useState } from 'preact/hooks';
import { type Arch, elements } from '../../core/arch.js';
import { isNumeric } from '../../core/format.js';
import { holds } from '../../core/python.js';
import type { Values } from '../../core/types.js';
import { type FieldNode, fieldNode } from '../../records/shape.js';
import type { View } from '../types.js';

/** A field, or a run of buttons. */
export interface Column {
  node?: FieldNode;
  buttons: Arch[];
  class: string;
}

export interface Columns {
  shown: Column[];
  /** The fields that the user may show or hide. */
  optional: { node: FieldNode; isShown: boolean; toggle(): void }[];
  /** The field that dragging a row sets. */
  handle: FieldNode | undefined;
}

function classOf({ field, widgetName }: FieldNode): string {
  const isFigure = isNumeric(field) && !/^(handle|progressbar|color_picker|priority)$/.test(widgetName);
  return `column-${widgetName}${isFigure ? ' o_list_number' : ''}`;
}

function readChoices(key: string): Record<string, boolean> {
  try {
    return JSON.parse(localStorage.getItem(key) ?? '{}');
  } catch {
    return {};
  }
}

/** `scope` is what `column_invisible` sees. The browser remembers the choice of optional columns. */
export function useColumns(view: View, scope: Values): Columns {
  const names = elements(view.arch, 'field').map(({ attrs }) => attrs.name);
  const key = `inlay.columns ${view.model} ${names}`;
  const [choices, setChoices] = useState(() => readChoices(key));
  const columns: Columns = { shown: [], optional: [], handle: undefined };
  for (const arch of elements(view.arch)) {
    const { attrs, tag } = arch;
    if (holds(attrs.column_invisible, scope) || /^(1|True)$/.test(attrs.invisible ?? '')) continue;
    const last = columns.shown.at(-1);
    if (tag === 'button' && last && !last.node) last.buttons.push(arch);
    else if (tag === 'button') columns.shown.push({ buttons: [arch], class: 'o_list_button' });
    if (tag !== 'field') continue;
    const node = fieldNode(view, arch);
    const isShown = !attrs.optional || (choices[node.name] ?? attrs.optional !== 'hide');
    const toggle = (): void => {
      setChoices({ ...choices, [node.name]: !isShown });
      localStorage.setItem(key, JSON.stringify({ ...choices, [node.name]: !isShown }));
    };
    if (attrs.optional) columns.optional.push({ node, isShown, toggle });
    if (isShown) columns.shown.push({ node, buttons: [], class: classOf(node) });
    if (node.widgetName === 'handle') columns.handle = node;
  }
  return columns;
}

/** The first term of an order. */
export function leadingOrder(order: string): { name: string; descending: boolean } {
  const [name = '', direction = ''] = (order.split(',')[0] ?? '').trim().split(/\s+/);
  return { name, descending: direction.toLowerCase() === 'desc' };
}

export function nextOrder(order: string, name: string): string {
  const now = leadingOrder(order);
  return `${name} ${now.name === name && !now.descending ? 'desc' : 'asc'}`;
}
