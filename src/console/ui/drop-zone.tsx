import '../styles/administration.css';
import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import { classes } from './classes.js';
import { Icon } from './icon.js';

interface Props {
  name: string;
  accept: string;
  children: ComponentChildren;
  onFile(file: File): unknown;
}

/** Takes a file that is dropped on it, or chosen after a click. */
export function DropZone({ name, accept, children, onFile }: Props): VNode {
  const [hovered, setHovered] = useState(false);
  const drag = (event: DragEvent): void => {
    event.preventDefault();
    setHovered(event.type === 'dragover');
    const file = event.type === 'drop' && event.dataTransfer?.files[0];
    if (file) onFile(file);
  };
  const choose = ({ currentTarget: input }: { currentTarget: HTMLInputElement }): void => {
    if (input.files?.[0]) onFile(input.files[0]);
    input.value = '';
  };
  return (
    <label class={classes('drop-zone', hovered && 'is-hovered')} onDragOver={drag} onDragLeave={drag} onDrop={drag}>
      <Icon name="Upload" />
      {children}
      <input type="file" name={name} accept={accept} class="visually-hidden" onChange={choose} />
    </label>
  );
}
