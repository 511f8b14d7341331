<odoo>
    <record id="group_uom" model="res.groups">
        <field name="name">Units of Measure</field>
        <field name="category_id" ref="base.module_category_hidden"/>
    </record>
</odoo>
