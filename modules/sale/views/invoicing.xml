<odoo>
    <record id="view_sale_advance_payment_inv" model="ir.ui.view">
        <field name="name">sale.advance.payment.inv.form</field>
        <field name="model">sale.advance.payment.inv</field>
        <field name="arch" type="xml">
            <form>
                <field name="sale_order_ids" invisible="1"/>
                <field name="currency_id" invisible="1"/>
                <group>
                    <field name="count" invisible="count == 1"/>
                    <field name="advance_payment_method" widget="radio"/>
                    <field name="consolidated_billing" invisible="count == 1 or advance_payment_method != 'delivered'"/>
                    <field name="amount" invisible="advance_payment_method != 'percentage'"/>
                    <field name="fixed_amount" invisible="advance_payment_method != 'fixed'"/>
                </group>
                <footer>
                    <button name="create_invoices" type="object" string="Create Draft" class="btn-primary"/>
                    <button special="cancel" string="Discard"/>
                </footer>
            </form>
        </field>
    </record>

    <record id="action_view_sale_advance_payment_inv" model="ir.actions.act_window">
        <field name="name">Create Invoices</field>
        <field name="res_model">sale.advance.payment.inv</field>
        <field name="view_mode">form</field>
        <field name="target">new</field>
        <field name="binding_model_id" ref="model_sale_order"/>
        <field name="binding_view_types">list</field>
    </record>
</odoo>
