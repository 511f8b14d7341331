<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="model_work" model="ir.model">
        <field name="name">Renovation Work</field>
        <field name="model">x_estate.work</field>
    </record>

    <record id="field_work_name" model="ir.model.fields">
        <field name="model_id" ref="estate.model_work"/>
        <field name="name">x_name</field>
        <field name="field_description">Work</field>
        <field name="ttype">char</field>
        <field name="required">True</field>
    </record>

    <record id="field_work_property_id" model="ir.model.fields">
        <field name="model_id" ref="estate.model_work"/>
        <field name="name">x_property_id</field>
        <field name="field_description">Property</field>
        <field name="ttype">many2one</field>
        <field name="relation">x_estate.property</field>
        <field name="required">True</field>
        <field name="on_delete">cascade</field>
    </record>

    <record id="field_work_partner_id" model="ir.model.fields">
        <field name="model_id" ref="estate.model_work"/>
        <field name="name">x_partner_id</field>
        <field name="field_description">Contractor</field>
        <field name="ttype">many2one</field>
        <field name="relation">res.partner</field>
    </record>

    <record id="field_work_start" model="ir.model.fields">
        <field name="model_id" ref="estate.model_work"/>
        <field name="name">x_start</field>
        <field name="field_description">First Day</field>
        <field name="ttype">date</field>
    </record>

    <record id="field_work_stop" model="ir.model.fields">
        <field name="model_id" ref="estate.model_work"/>
        <field name="name">x_stop</field>
        <field name="field_description">Last Day</field>
        <field name="ttype">date</field>
    </record>

    <record id="field_work_progress" model="ir.model.fields">
        <field name="model_id" ref="estate.model_work"/>
        <field name="name">x_progress</field>
        <field name="field_description">Progress</field>
        <field name="ttype">float</field>
    </record>

    <record id="field_work_after_ids" model="ir.model.fields">
        <field name="model_id" ref="estate.model_work"/>
        <field name="name">x_after_ids</field>
        <field name="field_description">Waits For</field>
        <field name="ttype">many2many</field>
        <field name="relation">x_estate.work</field>
        <field name="relation_table">x_estate_work_order_rel</field>
        <field name="column1">later_id</field>
        <field name="column2">earlier_id</field>
    </record>

    <record id="field_work_before_ids" model="ir.model.fields">
        <field name="model_id" ref="estate.model_work"/>
        <field name="name">x_before_ids</field>
        <field name="field_description">Holds Up</field>
        <field name="ttype">many2many</field>
        <field name="relation">x_estate.work</field>
        <field name="relation_table">x_estate_work_order_rel</field>
        <field name="column1">earlier_id</field>
        <field name="column2">later_id</field>
    </record>
</odoo>
