<odoo noupdate="1">
    <record id="decimal_price" model="decimal.precision">
        <field name="name">Product Price</field>
    </record>

    <record id="decimal_discount" model="decimal.precision">
        <field name="name">Discount</field>
    </record>

    <record id="decimal_product_uom" model="decimal.precision">
        <field name="name">Product Unit of Measure</field>
    </record>

    <record id="decimal_stock_weight" model="decimal.precision">
        <field name="name">Stock Weight</field>
    </record>

    <record id="decimal_volume" model="decimal.precision">
        <field name="name">Volume</field>
    </record>
</odoo>
