// The record that a document is about.
import { escapeHtml, hasAccess, Markup, type Recordset, ValidationError } from 'inlay';

/** With the user's own rights, also for a caller that has lifted them. */
export function targetOf(document: Recordset): Recordset {
  const stored = document.sudo();
  const [model, id] = [stored.related('template_id').text('res_model'), stored.number('res_id')];
  const record = document.env.sudo(false).model(model).browse(id).exists();
  if (!record.length) throw new ValidationError(`${model} has no record with the id ${id}.`, { field: 'res_id' });
  record.checkAccess('read');
  return record;
}

/** A note in the record's chatter, if it has one. `%s` in the text is a link to the document. */
export function postNote(document: Recordset, text: string, attachmentIds: readonly number[] = []): void {
  const record = targetOf(document);
  if (!record.model.methods.has('_message_log') || !hasAccess(record, 'write')) return;
  const name = escapeHtml(document.sudo().related('template_id').text('name'));
  const link = `<a href="/odoo/document.generated/${document.id}">${name}</a>`;
  record.call('_message_log', {
    body: new Markup(`<p>${text.replace('%s', () => link)}</p>`),
    attachment_ids: attachmentIds,
  });
}
