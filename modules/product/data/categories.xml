<odoo noupdate="1">
    <record id="product_category_all" model="product.category">
        <field name="name">All</field>
    </record>

    <record id="product_category_1" model="product.category">
        <field name="name">Saleable</field>
        <field name="parent_id" ref="product_category_all"/>
    </record>

    <record id="cat_expense" model="product.category">
        <field name="name">Expenses</field>
        <field name="parent_id" ref="product_category_all"/>
    </record>
</odoo>
