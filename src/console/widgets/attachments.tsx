import type { VNode } from 'preact';
import type { Named } from '../core/types.js';
import type { Lines } from '../records/lines.js';
import { type Attachment, Attachments, attachFiles } from '../ui/attachments.js';
import { Icon } from '../ui/icon.js';
import type { Widget, WidgetProps } from './types.js';

function Files({ record, value: lines, readonly }: WidgetProps<Lines>): VNode {
  const files = lines.records.map(
    ({ id, values }): Attachment => ({
      id: id || 0,
      name: String(values.name),
      mimetype: String(values.mimetype),
      size: Number(values.file_size),
    }),
  );
  const attach = async (): Promise<unknown> => {
    const made = await attachFiles(record.model, record.id || 0);
    return made.length && lines.link(made.map(({ id }) => id));
  };
  const remove = (file: Attachment): Promise<void> => lines.set(lines.records.filter(({ id }) => id !== file.id));
  return (
    <div class="cluster">
      <Attachments files={files} onRemove={readonly ? undefined : remove} />
      {!readonly && (
        <button type="button" class="btn btn-sm" onClick={attach}>
          <Icon name="Paperclip" /> Attach files
        </button>
      )}
    </div>
  );
}

export const attachments: Widget = {
  component: Files,
  types: ['many2many', 'one2many'],
  related: () => ['name', 'mimetype', 'file_size'],
};

function Picture({ value }: WidgetProps<Named | false>): VNode | null {
  return value ? <img class="attachment-image" src={`/web/image/${value.id}`} alt={value.display_name} /> : null;
}

export const attachmentImage: Widget = { component: Picture, types: ['many2one'] };
