<odoo>
    <record id="view_company_tree" model="ir.ui.view">
        <field name="name">res.company.list</field>
        <field name="model">res.company</field>
        <field name="arch" type="xml">
            <list>
                <field name="sequence" widget="handle"/>
                <field name="name"/>
                <field name="partner_id"/>
            </list>
        </field>
    </record>

    <record id="view_company_form" model="ir.ui.view">
        <field name="name">res.company.form</field>
        <field name="model">res.company</field>
        <field name="arch" type="xml">
            <form string="Company">
                <sheet>
                    <div class="oe_button_box" name="button_box"/>
                    <field name="logo" widget="image" class="oe_avatar"/>
                    <div class="oe_title">
                        <h1>
                            <field name="name" placeholder="Company name"/>
                        </h1>
                    </div>
                    <notebook>
                        <page name="general_info" string="General Information">
                            <group>
                                <group>
                                    <field name="partner_id" string="Contact" readonly="1" required="0" invisible="not partner_id"/>
                                    <field name="country_code" invisible="1"/>
                                    <label for="street" string="Address"/>
                                    <div class="o_address_format">
                                        <field name="street" class="o_address_street" placeholder="Street"/>
                                        <field name="street2" class="o_address_street" placeholder="Street 2"/>
                                        <field name="city" class="o_address_city" placeholder="City"/>
                                        <field name="state_id" class="o_address_state" placeholder="State"/>
                                        <field name="zip" class="o_address_zip" placeholder="ZIP"/>
                                        <field name="country_id" class="o_address_country" placeholder="Country"/>
                                    </div>
                                    <field name="vat"/>
                                    <field name="company_registry"/>
                                    <field name="currency_id" context="{'active_test': False}"/>
                                </group>
                                <group>
                                    <field name="phone" widget="phone"/>
                                    <field name="mobile" widget="phone"/>
                                    <field name="email" widget="email"/>
                                    <field name="website" widget="url"/>
                                    <field name="parent_id"/>
                                </group>
                                <group name="social_media"/>
                            </group>
                        </page>
                        <page name="documents" string="Documents">
                            <group>
                                <field name="report_header"/>
                                <field name="company_details"/>
                                <field name="report_footer"/>
                            </group>
                        </page>
                        <page name="branches" string="Branches">
                            <field name="child_ids"/>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="action_res_company_form" model="ir.actions.act_window">
        <field name="name">Companies</field>
        <field name="res_model">res.company</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="menu_action_res_company_form" action="action_res_company_form" parent="menu_users" sequence="10"/>
</odoo>
