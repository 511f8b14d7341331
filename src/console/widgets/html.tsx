import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { formatValue } from '../core/format.js';
import { cleanHtml, Html } from '../ui/html.js';
import type { Widget, WidgetProps } from './types.js';

type Props = WidgetProps<string | false>;

const COMMANDS: [label: string, icon: string, command: string, argument?: string][] = [
  ['Bold', 'bold', 'bold'],
  ['Italic', 'italic', 'italic'],
  ['Underline', 'underline', 'underline'],
  ['Heading', 'header', 'formatBlock', 'h3'],
  ['Paragraph', 'paragraph', 'formatBlock', 'p'],
  ['Bulleted list', 'list-ul', 'insertUnorderedList'],
  ['Numbered list', 'list-ol', 'insertOrderedList'],
  ['Clear the formatting', 'eraser', 'removeFormat'],
];

function HtmlEditor({ record, node, value, control }: Props): VNode {
  const area = useRef<HTMLDivElement>(null);
  // The browser owns the content while it is typed in. It is replaced only by a value from elsewhere.
  const own = useRef<unknown>(null);
  useLayoutEffect(() => {
    if (area.current && value !== own.current) area.current.innerHTML = cleanHtml(value || '');
    own.current = value;
  }, [value]);
  const onInput = ({ currentTarget: element }: { currentTarget: HTMLElement }): void => {
    own.current = element.textContent.trim() || element.querySelector('img, hr, table') ? element.innerHTML : false;
    record.edit({ [node.name]: own.current });
  };
  const onPaste = (event: ClipboardEvent): void => {
    const html = event.clipboardData?.getData('text/html');
    if (!html) return;
    event.preventDefault();
    document.execCommand('insertHTML', false, cleanHtml(html));
  };
  const run = (command: string, argument?: string): void => {
    area.current?.focus();
    document.execCommand(command, false, argument);
  };
  return (
    <div class="input html-editor">
      {/* biome-ignore lint/a11y/useSemanticElements: no element of HTML edits rich text */}
      <div
        ref={area}
        {...control}
        class="prose"
        role="textbox"
        tabIndex={0}
        aria-multiline="true"
        contentEditable
        data-placeholder={node.attrs.placeholder}
        onInput={onInput}
        onPaste={onPaste}
        onFocus={() => document.execCommand('defaultParagraphSeparator', false, 'p')}
        onBlur={() => record.onchanges.settle()}
      />
      <div class="html-tools" role="toolbar" aria-label="Formatting" onMouseDown={(event) => event.preventDefault()}>
        {COMMANDS.map(([label, icon, command, argument]) => (
          <button
            key={label}
            type="button"
            class="icon-button"
            tabIndex={-1}
            title={label}
            aria-label={label}
            onClick={() => run(command, argument)}
          >
            <i class={`fa fa-${icon}`} aria-hidden="true" />
          </button>
        ))}
      </div>
    </div>
  );
}

function HtmlField(props: Props): VNode {
  const { node, value, readonly } = props;
  if (!readonly) return <HtmlEditor {...props} />;
  return node.view.type === 'list' ? <span>{formatValue(node.field, value)}</span> : <Html html={value || ''} />;
}

export const html: Widget = { component: HtmlField, types: ['html', 'text'] };
