<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="model_stage" model="ir.model">
        <field name="name">Ticket Stage</field>
        <field name="model">x_helpdesk.stage</field>
    </record>

    <record id="field_stage_name" model="ir.model.fields">
        <field name="model_id" ref="model_stage"/>
        <field name="name">x_name</field>
        <field name="field_description">Name</field>
        <field name="ttype">char</field>
        <field name="required">True</field>
        <field name="translate">True</field>
    </record>

    <record id="field_stage_sequence" model="ir.model.fields">
        <field name="model_id" ref="model_stage"/>
        <field name="name">x_sequence</field>
        <field name="field_description">Sequence</field>
        <field name="ttype">integer</field>
    </record>

    <record id="field_stage_closed" model="ir.model.fields">
        <field name="model_id" ref="model_stage"/>
        <field name="name">x_closed</field>
        <field name="field_description">Closed</field>
        <field name="ttype">boolean</field>
        <field name="help">Tickets in this stage need no more work.</field>
    </record>

    <!-- Odoo needs the field before an order can name it. -->
    <record id="model_stage" model="ir.model">
        <field name="order">x_sequence, id</field>
    </record>
</odoo>
