// Text, and text that is an address of some kind.
import type { VNode } from 'preact';
import { flag } from '../core/arch.js';
import { safeUrl } from '../ui/files.js';
import { Icon, IconButton, type IconName } from '../ui/icon.js';
import { notify } from '../ui/notifications.js';
import { TextEditor } from './text-editor.js';
import type { Widget, WidgetProps } from './types.js';

type Props = WidgetProps<string | false>;

const TEXTUAL = ['char', 'text'];

function CharEditor({ of, after }: { of: Props; after?: VNode | false }): VNode {
  const { field, attrs } = of.node;
  const isSecret = flag(attrs.password) || attrs.widget === 'password';
  const attributes = {
    maxLength: field.size || undefined,
    ...(isSecret && { type: 'password', autocomplete: 'new-password' }),
  };
  const parse = (text: string): string | false => (isSecret || field.trim === false ? text : text.trim()) || false;
  return <TextEditor of={of} text={of.value || ''} parse={parse} attributes={attributes} after={after} />;
}

function Char(props: Props): VNode {
  const { value, readonly, node } = props;
  if (!readonly) return <CharEditor of={props} />;
  return (
    <span>{value && (flag(node.attrs.password) || node.attrs.widget === 'password' ? '••••••••' : String(value))}</span>
  );
}

function Text(props: Props): VNode {
  if (props.readonly) return <span class="message-text">{props.value}</span>;
  return <TextEditor of={props} multiline text={props.value || ''} parse={(text) => text || false} />;
}

function linking(icon: IconName, verb: string, addressOf: (text: string, props: Props) => string): Widget {
  function Link(props: Props): VNode {
    const { value, readonly, node } = props;
    const href = value ? safeUrl(addressOf(value, props)) : undefined;
    const link = {
      href,
      target: href?.startsWith('http') ? '_blank' : undefined,
      rel: 'noreferrer',
      onClick: (event: Event) => event.stopPropagation(),
    };
    if (readonly) return href ? <a {...link}>{node.attrs.text ?? value}</a> : <span>{value}</span>;
    return (
      <CharEditor
        of={props}
        after={
          Boolean(href) && (
            <a {...link} class="icon-button" tabIndex={-1} title={verb}>
              <Icon name={icon} />
            </a>
          )
        }
      />
    );
  }
  return { component: Link, types: TEXTUAL };
}

function Copyable(props: Props): VNode {
  const copy = async (): Promise<void> => {
    // The clipboard is offered only to secure origins.
    if (!navigator.clipboard)
      return notify('Select the text and copy it: this browser allows no more here.', { type: 'warning' });
    await navigator.clipboard.writeText(props.value || '');
    notify('Copied.', { type: 'success' });
  };
  const button = Boolean(props.value) && <IconButton icon="Copy" label="Copy" onClick={copy} />;
  return props.readonly ? (
    <span class="with-button">
      <span>{props.value}</span>
      {button}
    </span>
  ) : (
    <CharEditor of={props} after={button} />
  );
}

function Json(props: WidgetProps): VNode {
  const text = props.value === false ? '' : JSON.stringify(props.value, null, 2);
  const parse = (typed: string): unknown => {
    try {
      return typed.trim() ? JSON.parse(typed) : false;
    } catch {
      return undefined;
    }
  };
  return props.readonly ? (
    <code class="message-text">{text}</code>
  ) : (
    <TextEditor of={props} multiline text={text} parse={parse} expected="This is not valid JSON." />
  );
}

export const char: Widget = { component: Char, types: TEXTUAL };
export const text: Widget = { component: Text, types: [...TEXTUAL, 'html'] };
export const json: Widget = { component: Json };
export const copyable: Widget = { component: Copyable, types: TEXTUAL };
export const email: Widget = linking('Mail', 'Write', (address) => `mailto:${address}`);
export const phone: Widget = linking('Phone', 'Call', (number) => `tel:${number.replace(/\s/g, '')}`);
export const url: Widget = linking('ExternalLink', 'Open', (address, { node }) =>
  node.options.website_path || /^(\/|\w+:\/\/)/.test(address) ? address : `https://${address}`,
);
