<odoo>
    <record id="module_category_hidden" model="ir.module.category">
        <field name="name">Technical</field>
        <field name="visible" eval="False"/>
    </record>
    <record id="module_category_user_type" model="ir.module.category">
        <field name="name">User types</field>
    </record>
    <record id="module_category_administration_administration" model="ir.module.category">
        <field name="name">Administration</field>
    </record>
    <record id="module_category_usability" model="ir.module.category">
        <field name="name">Extra Rights</field>
    </record>
</odoo>
