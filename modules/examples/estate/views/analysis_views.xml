<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="view_property_graph" model="ir.ui.view">
        <field name="name">x_estate.property.graph</field>
        <field name="model">x_estate.property</field>
        <field name="arch" type="xml">
            <graph string="Properties" sample="1">
                <field name="x_date_availability" interval="month"/>
                <field name="x_property_type_id"/>
                <field name="x_expected_price" type="measure"/>
            </graph>
        </field>
    </record>

    <record id="view_property_pivot" model="ir.ui.view">
        <field name="name">x_estate.property.pivot</field>
        <field name="model">x_estate.property</field>
        <field name="arch" type="xml">
            <pivot string="Properties" display_quantity="1" sample="1">
                <field name="x_property_type_id" type="row"/>
                <field name="x_state" type="col"/>
                <field name="x_expected_price" type="measure"/>
            </pivot>
        </field>
    </record>

    <record id="view_property_map" model="ir.ui.view">
        <field name="name">x_estate.property.map</field>
        <field name="model">x_estate.property</field>
        <field name="arch" type="xml">
            <map res_partner="x_address_id">
                <field name="x_expected_price"/>
                <field name="x_living_area"/>
                <field name="x_state"/>
            </map>
        </field>
    </record>
</odoo>
