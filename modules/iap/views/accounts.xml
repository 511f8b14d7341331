<odoo>
    <record id="iap_account_view_tree" model="ir.ui.view">
        <field name="model">iap.account</field>
        <field name="arch" type="xml">
            <list>
                <field name="service_id"/>
                <field name="name"/>
                <field name="company_ids" widget="many2many_tags" groups="base.group_multi_company"/>
                <button name="action_buy_credits" type="object" string="Balance and Credits"/>
            </list>
        </field>
    </record>

    <record id="iap_account_view_form" model="ir.ui.view">
        <field name="model">iap.account</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="action_buy_credits" type="object" string="Balance and Credits" class="btn-primary"/>
                </header>
                <sheet>
                    <group>
                        <field name="service_id"/>
                        <field name="name"/>
                        <field name="description" invisible="not description"/>
                        <field name="account_token"/>
                        <field name="company_ids" widget="many2many_tags" groups="base.group_multi_company"/>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <act_window id="iap_account_action" name="Paid Services" res_model="iap.account"/>

    <menuitem id="iap_root_menu" name="In-App Purchases" parent="base.menu_custom" sequence="23">
        <menuitem id="iap_account_menu" action="iap_account_action"/>
    </menuitem>
</odoo>
