<odoo>
    <record id="field_property_invoice_id" model="ir.model.fields">
        <field name="model_id" ref="estate.model_property"/>
        <field name="name">x_invoice_id</field>
        <field name="field_description">Invoice</field>
        <field name="ttype">many2one</field>
        <field name="relation">account.move</field>
        <field name="readonly" eval="True"/>
        <field name="copied" eval="False"/>
    </record>

    <record id="field_property_sale_order_id" model="ir.model.fields">
        <field name="model_id" ref="estate.model_property"/>
        <field name="name">x_sale_order_id</field>
        <field name="field_description">Sales Order</field>
        <field name="ttype">many2one</field>
        <field name="relation">sale.order</field>
        <field name="readonly" eval="True"/>
        <field name="copied" eval="False"/>
    </record>
</odoo>
