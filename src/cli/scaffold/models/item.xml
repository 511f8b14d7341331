<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <!-- The names of models and fields start with x_. An id is how other records refer to this one. -->
    <record id="model_item" model="ir.model">
        <field name="name">Item</field>
        <field name="model">x_MODULE.item</field>
    </record>

    <!-- x_name is what a record is called wherever it is shown. -->
    <record id="field_item_name" model="ir.model.fields">
        <field name="model_id" ref="model_item"/>
        <field name="name">x_name</field>
        <field name="field_description">Name</field>
        <field name="ttype">char</field>
        <field name="required">True</field>
    </record>

    <record id="field_item_quantity" model="ir.model.fields">
        <field name="model_id" ref="model_item"/>
        <field name="name">x_quantity</field>
        <field name="field_description">Quantity</field>
        <field name="ttype">integer</field>
    </record>

    <record id="field_item_price" model="ir.model.fields">
        <field name="model_id" ref="model_item"/>
        <field name="name">x_price</field>
        <field name="field_description">Price</field>
        <field name="ttype">float</field>
    </record>

    <!-- A compute runs again whenever a field in its depends changes. -->
    <record id="field_item_value" model="ir.model.fields">
        <field name="model_id" ref="model_item"/>
        <field name="name">x_value</field>
        <field name="field_description">Value</field>
        <field name="ttype">float</field>
        <field name="readonly">True</field>
        <field name="depends">x_quantity,x_price</field>
        <field name="compute"><![CDATA[
for item in self:
    item['x_value'] = item.x_quantity * item.x_price
]]></field>
    </record>
</odoo>
