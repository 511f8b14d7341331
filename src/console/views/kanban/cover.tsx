// `type="set_cover"`: picks one of a record's attached images for a many2one to `ir.attachment`.
import './cover.css';
import type { VNode } from 'preact';
import { call } from '../../core/orm.js';
import { useLoad } from '../../core/use-load.js';
import type { DataRecord } from '../../records/record.js';
import { attachFiles } from '../../ui/attachments.js';
import { Dialog, openDialog } from '../../ui/dialog.js';
import { notify } from '../../ui/notifications.js';
import { Loaded } from '../toolbar.js';

interface Picture {
  id: number;
  name: string;
}

function readPictures({ model, id }: DataRecord): Promise<Picture[]> {
  const domain = [
    ['res_model', '=', model],
    ['res_id', '=', id],
    ['mimetype', '=like', 'image/%'],
  ];
  return call('ir.attachment', 'search_read', [domain, ['name']]);
}

function CoverDialog({ record, close }: { record: DataRecord; close(cover?: Picture | false): void }): VNode {
  const loading = useLoad(() => readPictures(record), []);
  const upload = async (): Promise<void> => {
    const files = await attachFiles(record.model, record.id || 0);
    const image = files.find(({ mimetype }) => mimetype.startsWith('image/'));
    if (image) close(image);
    else if (files.length) notify('The file was attached, but only an image can be a cover.', { type: 'warning' });
  };
  const footer = (
    <>
      <button type="button" class="btn btn-primary" onClick={upload}>
        Upload an image
      </button>
      <button type="button" class="btn" onClick={() => close(false)}>
        No cover
      </button>
    </>
  );
  const choice = (picture: Picture): VNode => (
    <button key={picture.id} type="button" title={picture.name} onClick={() => close(picture)}>
      <img src={`/web/image/${picture.id}`} alt={picture.name} />
    </button>
  );
  return (
    <Dialog title="Choose a cover" footer={footer} onClose={() => close()}>
      <Loaded loading={loading}>
        {(pictures) =>
          pictures.length ? <div class="covers">{pictures.map(choice)}</div> : <p>No image is attached yet.</p>
        }
      </Loaded>
    </Dialog>
  );
}

export async function setCover(record: DataRecord, field: string): Promise<void> {
  const cover = await openDialog<Picture | false>((close) => <CoverDialog record={record} close={close} />);
  if (cover === undefined) return;
  await record.update({ [field]: cover && { id: cover.id, display_name: cover.name } });
  await record.store();
}
