<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="model_appointment" model="ir.model">
        <field name="name">Appointment</field>
        <field name="model">x_estate.appointment</field>
    </record>

    <record id="field_appointment_name" model="ir.model.fields">
        <field name="model_id" ref="estate.model_appointment"/>
        <field name="name">x_name</field>
        <field name="field_description">Subject</field>
        <field name="ttype">char</field>
        <field name="required">True</field>
    </record>

    <record id="field_appointment_property_id" model="ir.model.fields">
        <field name="model_id" ref="estate.model_appointment"/>
        <field name="name">x_property_id</field>
        <field name="field_description">Property</field>
        <field name="ttype">many2one</field>
        <field name="relation">x_estate.property</field>
        <field name="on_delete">cascade</field>
    </record>

    <record id="field_appointment_partner_id" model="ir.model.fields">
        <field name="model_id" ref="estate.model_appointment"/>
        <field name="name">x_partner_id</field>
        <field name="field_description">With</field>
        <field name="ttype">many2one</field>
        <field name="relation">res.partner</field>
    </record>

    <record id="field_appointment_start" model="ir.model.fields">
        <field name="model_id" ref="estate.model_appointment"/>
        <field name="name">x_start</field>
        <field name="field_description">Start</field>
        <field name="ttype">datetime</field>
        <field name="required">True</field>
    </record>

    <record id="field_appointment_stop" model="ir.model.fields">
        <field name="model_id" ref="estate.model_appointment"/>
        <field name="name">x_stop</field>
        <field name="field_description">End</field>
        <field name="ttype">datetime</field>
        <field name="required">True</field>
    </record>
</odoo>
