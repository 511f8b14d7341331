<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="action_take" model="ir.actions.server">
        <field name="name">Assign to me</field>
        <field name="model_id" ref="model_ticket"/>
        <field name="state">code</field>
        <field name="binding_model_id" ref="model_ticket"/>
        <field name="binding_view_types">list</field>
        <field name="code"><![CDATA[
for ticket in records:
    ticket['x_user_id'] = user
    if ticket.x_stage_id == env.ref('helpdesk.stage_new'):
        ticket['x_stage_id'] = env.ref('helpdesk.stage_progress')
]]></field>
    </record>

    <record id="action_solve" model="ir.actions.server">
        <field name="name">Solve</field>
        <field name="model_id" ref="model_ticket"/>
        <field name="state">code</field>
        <field name="code"><![CDATA[
for ticket in records.filtered(lambda ticket: not ticket.x_closed):
    if not ticket.x_work_ids:
        raise UserError(f"Note what was done on {ticket.x_number} before you solve it.")
    ticket['x_stage_id'] = env.ref('helpdesk.stage_solved')
    if ticket.x_partner_id.email:
        env.ref('helpdesk.mail_solved').send_mail(ticket.id)
]]></field>
    </record>
</odoo>
