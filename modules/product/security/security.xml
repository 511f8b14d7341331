<odoo>
    <record id="group_product_pricelist" model="res.groups">
        <field name="name">Pricelists</field>
        <field name="category_id" ref="base.module_category_hidden"/>
    </record>

    <record id="group_product_variant" model="res.groups">
        <field name="name">Product Variants</field>
        <field name="category_id" ref="base.module_category_hidden"/>
    </record>

    <record id="product_comp_rule" model="ir.rule">
        <field name="name">product.template: own companies</field>
        <field name="model_id" ref="model_product_template"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>

    <record id="product_pricelist_comp_rule" model="ir.rule">
        <field name="name">product.pricelist: own companies</field>
        <field name="model_id" ref="model_product_pricelist"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
</odoo>
