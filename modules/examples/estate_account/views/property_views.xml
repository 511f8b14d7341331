<odoo>
    <record id="view_property_form" model="ir.ui.view">
        <field name="name">x_estate.property.view_property_form</field>
        <field name="model">x_estate.property</field>
        <field name="inherit_id" ref="estate.view_property_form"/>
        <field name="arch" type="xml">
            <field name="x_partner_id" position="after">
                <field name="x_sale_order_id" invisible="not x_sale_order_id" groups="sales_team.group_sale_salesman"/>
                <field name="x_invoice_id" invisible="not x_invoice_id" groups="account.group_account_invoice"/>
            </field>
        </field>
    </record>
</odoo>
