import { type Arch, descendants, elements } from '../../core/arch.js';
import type { View } from '../types.js';

/** The fields that a kanban needs and may not declare: those that its templates, its colours and its bar name. */
export function cardFields({ arch }: View): unknown[] {
  const sources = descendants(arch)
    .flatMap(({ attrs }: Arch) => Object.values(attrs))
    .join(' ');
  const bar = elements(arch, 'progressbar')[0]?.attrs;
  return [
    ...[...sources.matchAll(/\brecord\.(\w+)/g)].map(([, name]) => name),
    ...descendants(arch).map(({ attrs }) => attrs['data-field']),
    arch.attrs.highlight_color,
    bar?.field,
    bar?.sum_field,
  ];
}
