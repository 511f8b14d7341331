<odoo>
    <record id="view_ir_config_form" model="ir.ui.view">
        <field name="name">ir.config_parameter.form</field>
        <field name="model">ir.config_parameter</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <field name="key"/>
                        <field name="value"/>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_ir_config_list" model="ir.ui.view">
        <field name="name">ir.config_parameter.list</field>
        <field name="model">ir.config_parameter</field>
        <field name="arch" type="xml">
            <list>
                <field name="key"/>
                <field name="value"/>
            </list>
        </field>
    </record>

    <record id="view_ir_config_search" model="ir.ui.view">
        <field name="name">ir.config_parameter.search</field>
        <field name="model">ir.config_parameter</field>
        <field name="arch" type="xml">
            <search>
                <field name="key"/>
                <field name="value"/>
            </search>
        </field>
    </record>

    <record id="ir_config_list_action" model="ir.actions.act_window">
        <field name="name">System Parameters</field>
        <field name="res_model">ir.config_parameter</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="ir_config_menu" action="ir_config_list_action" parent="menu_ir_property" sequence="1"/>

    <record id="ir_logging_form_view" model="ir.ui.view">
        <field name="name">ir.logging.form</field>
        <field name="model">ir.logging</field>
        <field name="arch" type="xml">
            <form create="0" edit="0">
                <sheet>
                    <group>
                        <group name="creation_details">
                            <field name="create_date"/>
                            <field name="create_uid"/>
                            <field name="level"/>
                        </group>
                        <group name="log_details">
                            <field name="name"/>
                            <field name="func"/>
                            <field name="path"/>
                            <field name="line"/>
                        </group>
                    </group>
                    <group>
                        <field name="message"/>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="ir_logging_tree_view" model="ir.ui.view">
        <field name="name">ir.logging.list</field>
        <field name="model">ir.logging</field>
        <field name="arch" type="xml">
            <list create="0" default_order="id desc" decoration-danger="level in ('error', 'ERROR')" decoration-warning="level in ('warning', 'WARNING')">
                <field name="create_date"/>
                <field name="level"/>
                <field name="func" string="Source"/>
                <field name="message"/>
                <field name="create_uid" optional="show"/>
                <field name="name" optional="hide"/>
            </list>
        </field>
    </record>

    <record id="ir_logging_search_view" model="ir.ui.view">
        <field name="name">ir.logging.search</field>
        <field name="model">ir.logging</field>
        <field name="arch" type="xml">
            <search>
                <field name="message"/>
                <field name="name" string="Source" filter_domain="['|', ('name', 'ilike', self), ('func', 'ilike', self)]"/>
                <field name="create_uid"/>
                <filter name="errors" string="Errors" domain="[('level', '=ilike', 'error')]"/>
                <filter name="warnings" string="Warnings" domain="[('level', 'ilike', 'warn')]"/>
                <separator/>
                <filter name="date" string="Date" date="create_date"/>
                <filter name="group_by_level" string="Level" context="{'group_by': 'level'}"/>
                <filter name="group_by_source" string="Source" context="{'group_by': 'func'}"/>
            </search>
        </field>
    </record>

    <record id="ir_logging_all_act" model="ir.actions.act_window">
        <field name="name">Logs</field>
        <field name="res_model">ir.logging</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html"><p>What scripts write with log(message) is listed here.</p></field>
    </record>
    <menuitem id="ir_logging_all_menu" action="ir_logging_all_act" parent="next_id_9" sequence="50"/>

    <record id="action_api_key_wizard" model="ir.actions.act_window">
        <field name="name">New API Key</field>
        <field name="res_model">res.users.apikeys.description</field>
        <field name="view_mode">form</field>
        <field name="target">new</field>
    </record>

    <record id="view_apikeys" model="ir.ui.view">
        <field name="name">res.users.apikeys.list</field>
        <field name="model">res.users.apikeys</field>
        <field name="arch" type="xml">
            <list create="0" edit="0">
                <header>
                    <button name="%(action_api_key_wizard)d" type="action" string="New API Key" display="always"/>
                </header>
                <field name="user_id"/>
                <field name="name"/>
                <field name="create_date"/>
                <field name="expiration_date"/>
                <button name="remove" type="object" string="Delete" icon="fa-trash" confirm="Programs that use this key will be locked out."/>
            </list>
        </field>
    </record>

    <record id="action_apikeys_admin" model="ir.actions.act_window">
        <field name="name">API Keys</field>
        <field name="res_model">res.users.apikeys</field>
        <field name="view_mode">list</field>
        <field name="help" type="html"><p>An API key lets a program act as the user who made it. Users make theirs in their preferences.</p></field>
    </record>
    <menuitem id="menu_action_apikeys" action="action_apikeys_admin" parent="menu_security" sequence="10"/>

    <record id="action_modules_page" model="ir.actions.client">
        <field name="name">Modules</field>
        <field name="tag">modules</field>
    </record>

    <record id="module_form" model="ir.ui.view">
        <field name="name">ir.module.module.form</field>
        <field name="model">ir.module.module</field>
        <field name="arch" type="xml">
            <form create="0" edit="0" delete="0">
                <header>
                    <button name="button_immediate_install" type="object" string="Install" class="btn-primary" invisible="state == 'installed' or imported"/>
                    <button name="%(action_modules_page)d" type="action" string="Upgrade or Uninstall" invisible="state != 'installed' or built_in or name == 'base'"/>
                    <field name="state" widget="statusbar"/>
                </header>
                <sheet>
                    <div class="oe_title">
                        <h1>
                            <field name="shortdesc"/>
                        </h1>
                    </div>
                    <field name="summary"/>
                    <group>
                        <group>
                            <field name="name"/>
                            <field name="latest_version"/>
                            <field name="author"/>
                            <field name="website" widget="url" invisible="not website"/>
                        </group>
                        <group>
                            <field name="category"/>
                            <field name="license"/>
                            <field name="application"/>
                            <field name="imported"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="information" string="Description">
                            <field name="description"/>
                        </page>
                        <page name="technical_data" string="Dependencies">
                            <field name="dependencies_id">
                                <list>
                                    <field name="name"/>
                                </list>
                            </field>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="module_tree" model="ir.ui.view">
        <field name="name">ir.module.module.list</field>
        <field name="model">ir.module.module</field>
        <field name="arch" type="xml">
            <list create="0" delete="0">
                <field name="shortdesc"/>
                <field name="name"/>
                <field name="summary" optional="show"/>
                <field name="author" optional="hide"/>
                <field name="latest_version"/>
                <field name="state" widget="badge" decoration-success="state == 'installed'"/>
            </list>
        </field>
    </record>

    <record id="view_module_filter" model="ir.ui.view">
        <field name="name">ir.module.module.search</field>
        <field name="model">ir.module.module</field>
        <field name="arch" type="xml">
            <search>
                <field name="name" string="Module" filter_domain="['|', '|', ('name', 'ilike', self), ('shortdesc', 'ilike', self), ('summary', 'ilike', self)]"/>
                <filter name="installed" string="Installed" domain="[('state', '=', 'installed')]"/>
                <filter name="not_installed" string="Not Installed" domain="[('state', '!=', 'installed')]"/>
                <separator/>
                <filter name="app" string="Apps" domain="[('application', '=', True)]"/>
                <filter name="imported" string="Uploaded" domain="[('imported', '=', True)]"/>
                <filter name="category" string="Category" context="{'group_by': 'category'}"/>
                <filter name="state" string="Status" context="{'group_by': 'state'}"/>
            </search>
        </field>
    </record>

    <record id="open_module_tree" model="ir.actions.act_window">
        <field name="name">Modules</field>
        <field name="res_model">ir.module.module</field>
        <field name="view_mode">list,form</field>
        <field name="domain">[('built_in', '=', False)]</field>
    </record>
    <menuitem id="menu_modules_page" action="action_modules_page" parent="menu_management" sequence="1"/>
    <menuitem id="menu_module_tree" name="Module Details" action="open_module_tree" parent="menu_management" sequence="5"/>
</odoo>
