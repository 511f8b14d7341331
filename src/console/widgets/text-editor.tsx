import type { ComponentChildren, VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Values } from '../core/types.js';
import type { WidgetProps } from './types.js';

interface EditorProps {
  /** The props of the widget. */
  of: Omit<WidgetProps, 'update'>;
  /** The value as it is shown. */
  text: string;
  /** Gives `undefined` for text that is no value. */
  parse(text: string): unknown;
  /** Says what was expected, if the text is no value. */
  expected?: string;
  multiline?: boolean;
  attributes?: Values;
  /** Shown inside the box, before and after the text. */
  before?: ComponentChildren;
  after?: ComponentChildren;
}

/** The record takes each keystroke, so that it is never behind the screen. The onchange runs when the box is left. */
export function TextEditor({
  of: { record, node, value, control },
  text,
  parse,
  expected = '',
  multiline,
  attributes,
  before,
  after,
}: EditorProps): VNode {
  const [typed, setTyped] = useState<{ text: string; value: unknown }>();
  const isUnreadable = record.errors.get(node.name)?.typed;
  const onInput = ({ currentTarget }: { currentTarget: HTMLInputElement | HTMLTextAreaElement }): void => {
    const parsed = parse(currentTarget.value);
    setTyped({ text: currentTarget.value, value: parsed });
    if (parsed === undefined) record.setError(node.name, expected, true);
    else record.edit({ [node.name]: parsed });
  };
  const settle = (): void => {
    if (!isUnreadable) setTyped(undefined);
    record.onchanges.settle();
  };
  const shared = {
    ...control,
    placeholder: node.attrs.placeholder,
    value: typed && (isUnreadable || typed.value === value) ? typed.text : text,
    onInput,
    onBlur: settle,
    ...attributes,
  };
  if (multiline) return <textarea rows={2} {...shared} />;
  const input = (
    <input
      type="text"
      autocomplete={node.attrs.autocomplete ?? 'off'}
      {...shared}
      onKeyDown={({ key }) => key === 'Enter' && settle()}
    />
  );
  return before === undefined && after === undefined ? (
    input
  ) : (
    <span class="input">
      {before}
      {input}
      {after}
    </span>
  );
}
