import { field, model, module, record, xml } from '../../support/site.js';

export const YES = { eval: 'True' };
export const TICKET = 'x_ticket';

/** Tickets with messages and activities. A private one is for its owner alone, and a locked one cannot be changed. */
export const desk = (...more: string[]) =>
  module(
    'desk',
    {
      'data.xml': xml(
        model(TICKET, { is_mail_thread: YES, is_mail_activity: YES }),
        field(TICKET, 'x_status', 'selection', { selection: "[('open', 'Open'), ('solved', 'Solved')]", tracking: 2 }),
        field(TICKET, 'x_hours', 'float', { tracking: 1 }),
        field(TICKET, 'x_double', 'float', {
          tracking: 3,
          depends: 'x_hours',
          readonly: YES,
          compute: "for r in self: r['x_double'] = r.x_hours * 2",
        }),
        field(TICKET, 'x_due', 'date', { track_visibility: 'onchange' }),
        field(TICKET, 'x_tag_ids', 'many2many', { relation: 'res.partner.category', tracking: 4 }),
        field(TICKET, 'x_salary', 'integer', { tracking: 5, groups: { eval: "[(4, ref('base.group_system'))]" } }),
        field(TICKET, 'x_partner_id', 'many2one', { relation: 'res.partner' }),
        field(TICKET, 'x_active', 'boolean'),
        record('active', 'ir.default', { field_id: { ref: 'field_x_ticket_x_active' }, json_value: 'true' }),
        field(TICKET, 'x_private', 'boolean'),
        field(TICKET, 'x_locked', 'boolean'),
        record('private', 'ir.rule', {
          name: 'private',
          model_id: { ref: 'model_x_ticket' },
          domain_force: "['|', ('x_private', '=', False), ('create_uid', '=', user.id)]",
        }),
        record('locked', 'ir.rule', {
          name: 'locked',
          model_id: { ref: 'model_x_ticket' },
          domain_force: "['|', ('x_locked', '=', False), ('create_uid', '=', user.id)]",
          perm_read: { eval: 'False' },
        }),
        record('portal', 'ir.model.access', {
          name: 'portal',
          model_id: { ref: 'model_x_ticket' },
          group_id: { ref: 'base.group_portal' },
          perm_read: YES,
        }),
        ...more,
      ),
    },
    { depends: ['mail'] },
  );
