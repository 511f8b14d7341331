import { escapeHtml } from '../../../orm/html.js';
import type { Recordset } from '../../../orm/recordset.js';
import { asRecords, asTexts, optional, str } from '../../../orm/values.js';
import type { Widget } from './widget.js';

const DEFAULT_PARTS = ['name', 'address', 'phone', 'mobile', 'email'];
/** In the order in which they are shown. */
const PARTS = ['name', 'address', 'city', 'phone', 'mobile', 'website', 'email', 'vat'];

function linesOf(partner: Recordset, part: string): string[] {
  const { fields, methods } = partner.model;
  if (part === 'name') return [partner.text('display_name')];
  if (part !== 'address') return [fields.has(part) ? partner.text(part) : ''];
  if (!methods.has('_display_address')) return [];
  return str(partner.call('_display_address', { without_company: true })).split('\n');
}

export const contact: Widget = ({ value, options, isUntrusted }) => {
  const given = asRecords(value, 'The value of a contact widget');
  const record = isUntrusted ? given : given.sudo();
  if (!record.length) return undefined;
  const isPartner = record.model.name === 'res.partner' || !record.model.fields.has('partner_id');
  const partner = isPartner ? record : record.related('partner_id');
  const wanted = optional(options.fields, asTexts, 'The option fields') ?? DEFAULT_PARTS;
  const separator = options.separator ? escapeHtml(str(options.separator)) : '<br/>';
  const blocks = PARTS.filter((part) => wanted.includes(part)).map((part) => {
    const lines = linesOf(partner, part).filter((line) => line.trim());
    const content = lines.map((line) => escapeHtml(line.trim())).join(separator);
    return content && `<div class="o_contact_${part}">${part === 'vat' ? 'Tax ID: ' : ''}${content}</div>`;
  });
  return `<address class="mb-0">${blocks.join('')}</address>`;
};
