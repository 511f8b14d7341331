<odoo>
    <record id="view_partner_tree" model="ir.ui.view">
        <field name="name">res.partner.list</field>
        <field name="model">res.partner</field>
        <field name="priority">8</field>
        <field name="arch" type="xml">
            <list string="Contacts">
                <field name="complete_name" string="Name"/>
                <field name="function" optional="hide"/>
                <field name="phone" optional="show"/>
                <field name="mobile" optional="hide"/>
                <field name="email" optional="show"/>
                <field name="user_id" optional="show"/>
                <field name="city" optional="show"/>
                <field name="state_id" optional="hide"/>
                <field name="country_id" optional="show"/>
                <field name="vat" optional="hide"/>
                <field name="category_id" widget="many2many_tags" options="{'color_field': 'color'}" optional="hide"/>
                <field name="company_id" groups="base.group_multi_company"/>
            </list>
        </field>
    </record>

    <record id="view_partner_form" model="ir.ui.view">
        <field name="name">res.partner.form</field>
        <field name="model">res.partner</field>
        <field name="priority">1</field>
        <field name="arch" type="xml">
            <form string="Contact">
                <sheet>
                    <div class="oe_button_box" name="button_box"/>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <field name="image_1920" widget="image" class="oe_avatar" options="{'preview_image': 'avatar_128'}"/>
                    <div class="oe_title">
                        <field name="is_company" invisible="1"/>
                        <field name="active" invisible="1"/>
                        <field name="country_code" invisible="1"/>
                        <field name="company_type" widget="radio" options="{'horizontal': True}"/>
                        <h1>
                            <field name="name" placeholder="Name" default_focus="1" required="type == 'contact'"/>
                        </h1>
                        <div class="o_row">
                            <field name="parent_id" placeholder="Company" domain="[('is_company', '=', True)]" context="{'default_is_company': True}" invisible="is_company and not parent_id"/>
                            <field name="company_name" invisible="not company_name or is_company"/>
                            <button name="create_company" type="object" string="Create company" class="btn-link" invisible="not company_name or is_company"/>
                        </div>
                    </div>
                    <group>
                        <group>
                            <field name="type" required="not is_company" invisible="is_company or not parent_id"/>
                            <label for="street" string="Address"/>
                            <div class="o_address_format">
                                <field name="street" class="o_address_street" placeholder="Street" readonly="type == 'contact' and parent_id"/>
                                <field name="street2" class="o_address_street" placeholder="Street 2" readonly="type == 'contact' and parent_id"/>
                                <field name="city" class="o_address_city" placeholder="City" readonly="type == 'contact' and parent_id"/>
                                <field name="state_id" class="o_address_state" placeholder="State" readonly="type == 'contact' and parent_id"/>
                                <field name="zip" class="o_address_zip" placeholder="ZIP" readonly="type == 'contact' and parent_id"/>
                                <field name="country_id" class="o_address_country" placeholder="Country" readonly="type == 'contact' and parent_id"/>
                            </div>
                            <field name="vat"/>
                        </group>
                        <group>
                            <field name="function" invisible="is_company"/>
                            <field name="phone" widget="phone"/>
                            <field name="mobile" widget="phone"/>
                            <field name="email" widget="email"/>
                            <field name="website" string="Website" widget="url"/>
                            <field name="title" invisible="is_company"/>
                            <field name="lang"/>
                            <field name="category_id" widget="many2many_tags" options="{'color_field': 'color'}"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="contact_addresses" string="Contacts &amp; Addresses">
                            <field name="child_ids" context="{'default_parent_id': id, 'default_lang': lang, 'default_user_id': user_id}">
                                <list>
                                    <field name="name"/>
                                    <field name="type"/>
                                    <field name="function"/>
                                    <field name="email"/>
                                    <field name="phone"/>
                                    <field name="city"/>
                                </list>
                                <form>
                                    <sheet>
                                        <field name="type" widget="radio" required="1" options="{'horizontal': True}"/>
                                        <group>
                                            <group>
                                                <field name="name" required="type == 'contact'"/>
                                                <field name="function" invisible="type != 'contact'"/>
                                                <label for="street" string="Address" invisible="type == 'contact'"/>
                                                <div class="o_address_format" name="div_address" invisible="type == 'contact'">
                                                    <field name="street" class="o_address_street" placeholder="Street"/>
                                                    <field name="street2" class="o_address_street" placeholder="Street 2"/>
                                                    <field name="city" class="o_address_city" placeholder="City"/>
                                                    <field name="state_id" class="o_address_state" placeholder="State"/>
                                                    <field name="zip" class="o_address_zip" placeholder="ZIP"/>
                                                    <field name="country_id" class="o_address_country" placeholder="Country"/>
                                                </div>
                                            </group>
                                            <group>
                                                <field name="phone" widget="phone"/>
                                                <field name="mobile" widget="phone"/>
                                                <field name="email" widget="email"/>
                                            </group>
                                        </group>
                                    </sheet>
                                </form>
                            </field>
                        </page>
                        <page name="sales_purchases" string="Sales &amp; Purchase">
                            <group name="container_row_2">
                                <group name="sale" string="Sales">
                                    <field name="user_id" domain="[('share', '=', False)]"/>
                                </group>
                                <group name="purchase" string="Purchase"/>
                                <group name="misc" string="Other">
                                    <field name="company_registry" invisible="parent_id"/>
                                    <field name="ref"/>
                                    <field name="company_id" groups="base.group_multi_company"/>
                                    <field name="industry_id" invisible="not is_company"/>
                                </group>
                            </group>
                        </page>
                        <page name="internal_notes" string="Internal Notes">
                            <field name="comment"/>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_partner_simple_form" model="ir.ui.view">
        <field name="name">res.partner.form</field>
        <field name="model">res.partner</field>
        <field name="arch" type="xml">
            <form string="Contact">
                <field name="is_company" invisible="1"/>
                <div class="oe_title">
                    <h1>
                        <field name="name" placeholder="Name" required="1"/>
                    </h1>
                    <field name="parent_id" placeholder="Company" domain="[('is_company', '=', True)]" context="{'default_is_company': True}" invisible="is_company and not parent_id"/>
                </div>
                <group>
                    <field name="function"/>
                    <field name="phone" widget="phone"/>
                    <field name="mobile" widget="phone"/>
                    <field name="email" widget="email"/>
                </group>
            </form>
        </field>
    </record>

    <record id="view_partner_address_form" model="ir.ui.view">
        <field name="name">res.partner.form</field>
        <field name="model">res.partner</field>
        <field name="priority">20</field>
        <field name="arch" type="xml">
            <form string="Address">
                <group>
                    <group>
                        <field name="name"/>
                        <field name="type"/>
                        <label for="street" string="Address"/>
                        <div class="o_address_format">
                            <field name="street" class="o_address_street" placeholder="Street"/>
                            <field name="street2" class="o_address_street" placeholder="Street 2"/>
                            <field name="city" class="o_address_city" placeholder="City"/>
                            <field name="state_id" class="o_address_state" placeholder="State"/>
                            <field name="zip" class="o_address_zip" placeholder="ZIP"/>
                            <field name="country_id" class="o_address_country" placeholder="Country"/>
                        </div>
                    </group>
                </group>
            </form>
        </field>
    </record>

    <record id="res_partner_kanban_view" model="ir.ui.view">
        <field name="name">res.partner.kanban</field>
        <field name="model">res.partner</field>
        <field name="arch" type="xml">
            <kanban>
                <field name="is_company"/>
                <templates>
                    <t t-name="card" class="flex-row">
                        <aside>
                            <field name="avatar_128" widget="image" options="{'size': [64, 64]}"/>
                        </aside>
                        <main class="ps-2">
                            <field name="display_name" class="fw-bold"/>
                            <field name="category_id" widget="many2many_tags" options="{'color_field': 'color'}"/>
                            <field name="function"/>
                            <field name="city"/>
                            <field name="country_id"/>
                            <field name="email"/>
                            <footer>
                                <div/>
                            </footer>
                        </main>
                    </t>
                </templates>
            </kanban>
        </field>
    </record>

    <record id="view_res_partner_filter" model="ir.ui.view">
        <field name="name">res.partner.search</field>
        <field name="model">res.partner</field>
        <field name="arch" type="xml">
            <search string="Contacts">
                <field name="name" filter_domain="[('display_name', 'ilike', self)]"/>
                <field name="parent_id" operator="child_of"/>
                <field name="email"/>
                <field name="phone" filter_domain="['|', ('phone', 'ilike', self), ('mobile', 'ilike', self)]"/>
                <field name="category_id" string="Tag" operator="child_of"/>
                <field name="user_id"/>
                <separator/>
                <filter name="type_person" string="Individuals" domain="[('is_company', '=', False)]"/>
                <filter name="type_company" string="Companies" domain="[('is_company', '=', True)]"/>
                <separator/>
                <filter name="inactive" string="Archived" domain="[('active', '=', False)]"/>
                <group name="group_by" string="Group By">
                    <filter name="salesperson" string="Salesperson" context="{'group_by': 'user_id'}"/>
                    <filter name="group_company" string="Company" context="{'group_by': 'parent_id'}"/>
                    <filter name="group_country" string="Country" context="{'group_by': 'country_id'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="action_partner_form" model="ir.actions.act_window">
        <field name="name">Contacts</field>
        <field name="res_model">res.partner</field>
        <field name="view_mode">kanban,list,form</field>
    </record>

    <record id="action_partner_customer_form" model="ir.actions.act_window">
        <field name="name">Customers</field>
        <field name="res_model">res.partner</field>
        <field name="view_mode">kanban,list,form</field>
        <field name="context">{'default_is_company': True}</field>
    </record>

    <record id="action_partner_supplier_form" model="ir.actions.act_window">
        <field name="name">Vendors</field>
        <field name="res_model">res.partner</field>
        <field name="view_mode">kanban,list,form</field>
        <field name="context">{'default_is_company': True}</field>
    </record>
</odoo>
