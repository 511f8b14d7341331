<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="model_work" model="ir.model">
        <field name="name">Work on a Ticket</field>
        <field name="model">x_helpdesk.work</field>
    </record>

    <record id="field_work_name" model="ir.model.fields">
        <field name="model_id" ref="model_work"/>
        <field name="name">x_name</field>
        <field name="field_description">What Was Done</field>
        <field name="ttype">char</field>
        <field name="required">True</field>
    </record>

    <record id="field_work_hours" model="ir.model.fields">
        <field name="model_id" ref="model_work"/>
        <field name="name">x_hours</field>
        <field name="field_description">Hours</field>
        <field name="ttype">float</field>
    </record>

    <record id="field_work_ticket_id" model="ir.model.fields">
        <field name="model_id" ref="model_work"/>
        <field name="name">x_ticket_id</field>
        <field name="field_description">Ticket</field>
        <field name="ttype">many2one</field>
        <field name="relation">x_helpdesk.ticket</field>
        <field name="required">True</field>
        <field name="on_delete">cascade</field>
        <field name="index">True</field>
    </record>

    <record id="field_ticket_work_ids" model="ir.model.fields">
        <field name="model_id" ref="model_ticket"/>
        <field name="name">x_work_ids</field>
        <field name="field_description">Work</field>
        <field name="ttype">one2many</field>
        <field name="relation">x_helpdesk.work</field>
        <field name="relation_field">x_ticket_id</field>
    </record>

    <record id="field_ticket_hours" model="ir.model.fields">
        <field name="model_id" ref="model_ticket"/>
        <field name="name">x_hours</field>
        <field name="field_description">Hours Spent</field>
        <field name="ttype">float</field>
        <field name="readonly">True</field>
        <field name="depends">x_work_ids.x_hours</field>
        <field name="compute"><![CDATA[
for ticket in self:
    ticket['x_hours'] = sum(ticket.x_work_ids.mapped('x_hours'))
]]></field>
    </record>
</odoo>
