<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="demo_notebook" model="x_MODULE.item">
        <field name="x_name">Notebook</field>
        <field name="x_quantity">12</field>
        <field name="x_price">2.5</field>
    </record>
</odoo>
