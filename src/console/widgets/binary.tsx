// Files and images. A saved one is known only by its size; one that was just chosen is held as base64.
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { DataRecord } from '../records/record.js';
import { classes } from '../ui/classes.js';
import { chooseFiles, readBase64 } from '../ui/files.js';
import { Icon, IconButton } from '../ui/icon.js';
import type { Widget, WidgetProps } from './types.js';

type Props = WidgetProps<string | false>;

const IMAGE_TYPES: Record<string, string> = { '/': 'jpeg', R: 'gif', P: 'svg+xml', U: 'webp' };

function isSize(value: string): boolean {
  return /^[\d.,]+ \w+$/.test(value);
}

function savedAddress(route: string, { model, id }: DataRecord, field: string, query: Record<string, string>): string {
  return `/web/${route}/${model}/${id}/${field}?${new URLSearchParams(query)}`;
}

async function choose({ record, node, update }: Props, accept: string): Promise<void> {
  const [file] = await chooseFiles(String(node.options.accepted_file_extensions ?? accept));
  if (!file) return;
  const content = await readBase64(file);
  const { filename = '' } = node.attrs;
  if (record.shape.fields[filename]) record.edit({ [filename]: file.name });
  await update(content || false);
}

function clear({
  record,
  node: {
    attrs: { filename = '' },
  },
  update,
}: Props): Promise<void> {
  if (record.shape.fields[filename] && !record.field(filename).required) record.edit({ [filename]: false });
  return update(false);
}

function Binary(props: Props): VNode {
  const { record, node, value, readonly, control } = props;
  const filename = String(record.values[node.attrs.filename ?? ''] || '');
  const href =
    value &&
    (isSize(value)
      ? savedAddress('content', record, node.name, { download: 'true', ...(filename && { filename }) })
      : `data:application/octet-stream;base64,${value}`);
  if (!href)
    return readonly ? (
      <span />
    ) : (
      <button
        type="button"
        id={control.id}
        class="btn btn-sm o_select_file_button"
        aria-label={`Upload ${node.label}`}
        onClick={() => choose(props, '')}
      >
        <Icon name="Upload" /> Upload a file
      </button>
    );
  return (
    <span class="with-button">
      <a href={href} download={filename || node.name} onClick={(event) => event.stopPropagation()}>
        <Icon name="Download" /> {filename || (isSize(value) ? value : 'Download')}
      </a>
      {!readonly && <IconButton icon="Pencil" label={`Replace ${node.label}`} onClick={() => choose(props, '')} />}
      {!readonly && <IconButton icon="Trash2" label={`Remove ${node.label}`} onClick={() => clear(props)} />}
    </span>
  );
}

function sizeOf({ node: { options, attrs } }: Props): Record<string, string | undefined> {
  const [width = attrs.width, height = attrs.height] = Array.isArray(options.size) ? options.size : [];
  return {
    '--width': Number(width) ? `${width}px` : undefined,
    '--height': Number(height) ? `${height}px` : undefined,
  };
}

function Image(props: Props): VNode {
  const { record, node, value, readonly } = props;
  const source = useMemo(() => {
    if (value && !isSize(value)) return `data:image/${IMAGE_TYPES[value.charAt(0)] ?? 'png'};base64,${value}`;
    return value && savedAddress('image', record, node.name, { unique: `${record.values.write_date} ${value}` });
  }, [value, record.id, record.values.write_date]);
  return (
    <span class={classes('image-box', !source && 'is-blank')} style={sizeOf(props)}>
      {source ? (
        <img
          src={source}
          alt={node.label}
          loading="lazy"
          draggable={false}
          class={node.options.img_class as string | undefined}
        />
      ) : (
        <Icon name="Image" />
      )}
      {!readonly && (
        <span class="image-buttons">
          <IconButton
            icon={source ? 'Pencil' : 'Upload'}
            label={`Choose ${node.label}`}
            class="o_select_file_button"
            onClick={() => choose(props, 'image/*')}
          />
          {source && <IconButton icon="Trash2" label={`Remove ${node.label}`} onClick={() => clear(props)} />}
        </span>
      )}
    </span>
  );
}

export const binary: Widget = { component: Binary, types: ['binary'], needs: ({ attrs }) => [attrs.filename] };
export const image: Widget = {
  component: Image,
  types: ['binary'],
  needs: ({ attrs }) => [attrs.filename, 'write_date'],
};
