<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="stage_new" model="x_helpdesk.stage">
        <field name="x_name">New</field>
        <field name="x_sequence">10</field>
    </record>

    <record id="stage_progress" model="x_helpdesk.stage">
        <field name="x_name">In Progress</field>
        <field name="x_sequence">20</field>
    </record>

    <record id="stage_waiting" model="x_helpdesk.stage">
        <field name="x_name">Waiting for Customer</field>
        <field name="x_sequence">30</field>
    </record>

    <record id="stage_solved" model="x_helpdesk.stage">
        <field name="x_name">Solved</field>
        <field name="x_sequence">40</field>
        <field name="x_closed">True</field>
    </record>

    <record id="default_ticket_stage_id" model="ir.default">
        <field name="field_id" ref="field_ticket_stage_id"/>
        <field name="json_value" eval="ref('stage_new')"/>
    </record>

    <record id="sequence_ticket" model="ir.sequence">
        <field name="name">Helpdesk ticket</field>
        <field name="code">x_helpdesk.ticket</field>
        <field name="prefix">HD</field>
        <field name="padding">4</field>
    </record>

    <record id="mail_solved" model="mail.template">
        <field name="name">Helpdesk: ticket solved</field>
        <field name="model_id" ref="model_ticket"/>
        <field name="subject">{{ object.x_number }} is solved: {{ object.x_name }}</field>
        <field name="partner_to">{{ object.x_partner_id.id }}</field>
        <field name="body_html" type="html">
            <p>Dear <t t-out="object.x_partner_id.name"/>,</p>
            <p>We have solved your request <b t-out="object.x_name"/>. Tell us if anything is still wrong.</p>
        </field>
    </record>
</odoo>
