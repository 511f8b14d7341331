<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="action_take_one" model="ir.actions.server">
        <field name="name">Take one</field>
        <field name="model_id" ref="model_item"/>
        <field name="state">code</field>
        <field name="code"><![CDATA[
for item in records:
    if item.x_quantity < 1:
        raise UserError(f"There is no {item.x_name} left.")
    item['x_quantity'] = item.x_quantity - 1
]]></field>
    </record>
</odoo>
