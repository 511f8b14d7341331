<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="automation_open" model="base.automation">
        <field name="name">Helpdesk: open a ticket</field>
        <field name="model_id" ref="model_ticket"/>
        <field name="trigger">on_create_or_write</field>
        <field name="filter_domain">[('x_number', '=', False)]</field>
    </record>

    <record id="action_open" model="ir.actions.server">
        <field name="name">Give a number and an opening time</field>
        <field name="model_id" ref="model_ticket"/>
        <field name="state">code</field>
        <field name="base_automation_id" ref="automation_open"/>
        <field name="code"><![CDATA[
for ticket in records:
    ticket.write({
        'x_number': env['ir.sequence'].next_by_code('x_helpdesk.ticket'),
        'x_opened_on': ticket.x_opened_on or datetime.datetime.now(),
    })
]]></field>
    </record>

    <record id="automation_stage" model="base.automation">
        <field name="name">Helpdesk: close or reopen a ticket</field>
        <field name="model_id" ref="model_ticket"/>
        <field name="trigger">on_create_or_write</field>
        <field name="trigger_field_ids" eval="[(6, 0, [ref('field_ticket_stage_id')])]"/>
    </record>

    <record id="action_note_closing" model="ir.actions.server">
        <field name="name">Note when it was closed</field>
        <field name="model_id" ref="model_ticket"/>
        <field name="state">code</field>
        <field name="base_automation_id" ref="automation_stage"/>
        <field name="code"><![CDATA[
for ticket in records:
    ticket['x_closed_on'] = ticket.x_closed and (ticket.x_closed_on or datetime.datetime.now())
]]></field>
    </record>

    <record id="cron_late" model="ir.cron">
        <field name="name">Helpdesk: mark late tickets</field>
        <field name="model_id" ref="model_ticket"/>
        <field name="interval_number">1</field>
        <field name="interval_type">hours</field>
        <field name="state">code</field>
        <field name="code"><![CDATA[
overdue = [('x_closed', '=', False), ('x_late', '=', False), ('x_deadline', '<', datetime.datetime.now())]
for ticket in model.search(overdue):
    ticket['x_late'] = True
    ticket.message_post(body="The deadline has passed.", partner_ids=ticket.x_user_id.partner_id.ids)
]]></field>
    </record>
</odoo>
