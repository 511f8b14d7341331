<odoo>
    <record id="view_users_tree" model="ir.ui.view">
        <field name="name">res.users.list</field>
        <field name="model">res.users</field>
        <field name="arch" type="xml">
            <list string="Users">
                <field name="name"/>
                <field name="login"/>
                <field name="lang"/>
                <field name="login_date"/>
                <field name="company_id" groups="base.group_multi_company"/>
            </list>
        </field>
    </record>

    <record id="view_users_form" model="ir.ui.view">
        <field name="name">res.users.form</field>
        <field name="model">res.users</field>
        <field name="priority">10</field>
        <field name="arch" type="xml">
            <form string="User">
                <header/>
                <sheet>
                    <div class="oe_button_box" name="button_box"/>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <field name="active" invisible="1"/>
                    <field name="image_1920" widget="image" class="oe_avatar" options="{'preview_image': 'avatar_128'}"/>
                    <div class="oe_title">
                        <h1>
                            <field name="name" placeholder="Name" required="1"/>
                        </h1>
                    </div>
                    <group>
                        <group>
                            <field name="login"/>
                            <field name="email"/>
                            <field name="partner_id" readonly="1" required="0" invisible="not partner_id"/>
                        </group>
                        <group name="phone_numbers">
                            <field name="phone"/>
                            <field name="mobile"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="access_rights" string="Access Rights">
                            <group>
                                <field name="company_ids" widget="many2many_tags"/>
                                <field name="company_id"/>
                                <field name="groups_id" widget="many2many_tags"/>
                            </group>
                        </page>
                        <page name="preferences" string="Preferences">
                            <group>
                                <group name="preferences">
                                    <field name="lang"/>
                                    <field name="tz"/>
                                    <field name="action_id"/>
                                </group>
                            </group>
                            <group name="messaging">
                                <field name="signature"/>
                            </group>
                        </page>
                        <page name="account_security" string="Account Security">
                            <group>
                                <field name="new_password" password="True"/>
                            </group>
                            <separator string="API Keys"/>
                            <field name="api_key_ids" readonly="1">
                                <list>
                                    <field name="name"/>
                                    <field name="create_date"/>
                                    <field name="expiration_date"/>
                                    <button name="remove" type="object" string="Delete" icon="fa-trash" confirm="Programs that use this key will be locked out."/>
                                </list>
                            </field>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_users_form_simple_modif" model="ir.ui.view">
        <field name="name">res.users.form</field>
        <field name="model">res.users</field>
        <field name="priority">18</field>
        <field name="arch" type="xml">
            <form string="Preferences">
                <h1>
                    <field name="name" readonly="1"/>
                </h1>
                <notebook>
                    <page name="preferences_page" string="Preferences">
                        <group name="preferences">
                            <field name="email"/>
                            <field name="lang"/>
                            <field name="tz"/>
                        </group>
                        <group name="signature">
                            <field name="signature"/>
                        </group>
                    </page>
                    <page name="page_account_security" string="Account Security">
                        <separator string="API Keys"/>
                        <field name="api_key_ids" readonly="1">
                            <list>
                                <field name="name"/>
                                <field name="create_date"/>
                                <field name="expiration_date"/>
                                <button name="remove" type="object" string="Delete" icon="fa-trash" confirm="Programs that use this key will be locked out."/>
                            </list>
                        </field>
                        <button name="api_key_wizard" type="object" string="New API Key"/>
                    </page>
                </notebook>
                <footer>
                    <button name="preference_save" type="object" string="Save" class="btn-primary"/>
                    <button special="cancel" string="Cancel"/>
                </footer>
            </form>
        </field>
    </record>

    <record id="view_users_search" model="ir.ui.view">
        <field name="name">res.users.search</field>
        <field name="model">res.users</field>
        <field name="arch" type="xml">
            <search>
                <field name="name" string="User" filter_domain="['|', '|', ('name', 'ilike', self), ('login', 'ilike', self), ('email', 'ilike', self)]"/>
                <field name="company_ids"/>
                <field name="groups_id"/>
                <filter name="filter_no_share" string="Internal Users" domain="[('share', '=', False)]"/>
                <filter name="filter_share" string="Portal Users" domain="[('share', '=', True)]"/>
                <separator/>
                <filter name="Inactive" string="Archived" domain="[('active', '=', False)]"/>
            </search>
        </field>
    </record>

    <record id="action_res_users" model="ir.actions.act_window">
        <field name="name">Users</field>
        <field name="res_model">res.users</field>
        <field name="view_mode">list,form</field>
        <field name="context">{'search_default_filter_no_share': 1}</field>
    </record>
    <menuitem id="menu_action_res_users" action="action_res_users" parent="menu_users" sequence="0"/>
    <record id="action_res_users_my" model="ir.actions.act_window">
        <field name="name">My Preferences</field>
        <field name="res_model">res.users</field>
        <field name="view_mode">form</field>
        <field name="target">new</field>
        <field name="view_id" ref="view_users_form_simple_modif"/>
    </record>

    <record id="form_res_users_key_description" model="ir.ui.view">
        <field name="name">res.users.apikeys.description.form</field>
        <field name="model">res.users.apikeys.description</field>
        <field name="arch" type="xml">
            <form>
                <group>
                    <field name="name" placeholder="What is the key for?"/>
                    <field name="expiration_date"/>
                </group>
                <footer>
                    <button name="make_key" type="object" string="Generate key" class="btn-primary"/>
                    <button special="cancel" string="Cancel"/>
                </footer>
            </form>
        </field>
    </record>

    <record id="form_res_users_key_show" model="ir.ui.view">
        <field name="name">res.users.apikeys.show.form</field>
        <field name="model">res.users.apikeys.show</field>
        <field name="arch" type="xml">
            <form>
                <p>Copy the key now. It gives all of your rights, and is not shown again.</p>
                <field name="key" widget="CopyClipboardChar"/>
                <footer>
                    <button special="cancel" string="Done" class="btn-primary"/>
                </footer>
            </form>
        </field>
    </record>
</odoo>
