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

export function Avatar({ name, large }: { name: string; large?: boolean }): VNode {
  return (
    <span
      class={`avatar color-${colorOf(name)}${large ? ' avatar-large' : ''}`}
      title={name}
      data-initials={initials(name)}
      aria-hidden="true"
    />
  );
}
