import { defineModel, hasAccess, type Recordset, str, type Value, type Values } from 'inlay';
import { postNote, targetOf } from './target.js';

/** A printed document goes to its record, once for each version of its text. Without Chromium, that is its HTML. */
function attach(report: Recordset, args: Values, next: (report: Recordset, args: Values) => Value): Value | undefined {
  const document = args.record as Recordset;
  if (document.model.name !== 'document.generated') return next(report, args);
  const record = targetOf(document);
  if (document.text('state') === 'draft' || document.flag('is_attached') || !hasAccess(record, 'write'))
    return undefined;
  const { mimetype, content: raw } = args;
  const name = `${str(args.name)}.${mimetype === 'application/pdf' ? 'pdf' : 'html'}`;
  const file = record.env
    .model('ir.attachment')
    .create({ name, mimetype, raw, res_model: record.model.name, res_id: record.id });
  document.sudo().write({ is_attached: true });
  postNote(document, 'The document %s was printed.', file.ids);
  return undefined;
}

export const attaching = defineModel({ name: 'ir.actions.report', methods: { _attach: attach } });
