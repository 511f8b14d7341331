import type { VNode } from 'preact';

/** One of the eleven colours of tags, always the same for the same text. */
export function colorOf(text: string): number {
  return ([...text].reduce((sum, letter) => (sum * 31 + (letter.codePointAt(0) ?? 0)) % 9973, 7) % 11) + 1;
}

export function initials(name: string): string {
  const words = name.replace(/^.*, /, '').match(/[\p{L}\p{N}]+/gu) ?? [];
  return words
    .slice(0, 2)
    .map((word) => [...word][0])
    .join('')
    .toUpperCase();
}

interface AvatarProps {
  name: string;
  /** The record. A user or a contact is shown by its picture, and any other by its initials. */
  of?: [model: string, id: number | false];
  large?: boolean;
}

export function Avatar({ name, of: [model, id] = ['', false], large }: AvatarProps): VNode {
  const size = large ? 'avatar avatar-large' : 'avatar';
  if (id && /^res\.(users|partner)$/.test(model))
    return <img class={size} src={`/web/image/${model}/${id}/avatar_128`} alt="" title={name} draggable={false} />;
  return (
    <span class={`${size} color-${colorOf(name)}`} title={name} data-initials={initials(name)} aria-hidden="true" />
  );
}
