<odoo noupdate="1">
    <record id="product_commission" model="product.product">
        <field name="name">Commission</field>
        <field name="type">service</field>
        <field name="list_price">0</field>
        <field name="purchase_ok" eval="False"/>
    </record>

    <record id="product_fees" model="product.product">
        <field name="name">Administrative fees</field>
        <field name="type">service</field>
        <field name="list_price">100</field>
        <field name="purchase_ok" eval="False"/>
    </record>

    <record id="type_unknown" model="x_estate.property.type">
        <field name="x_name">To be determined</field>
    </record>
</odoo>
