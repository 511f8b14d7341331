<odoo>
    <record id="sequence_view_tree" model="ir.ui.view">
        <field name="name">ir.sequence.list</field>
        <field name="model">ir.sequence</field>
        <field name="arch" type="xml">
            <list>
                <field name="code"/>
                <field name="name"/>
                <field name="prefix"/>
                <field name="padding"/>
                <field name="company_id" groups="base.group_multi_company"/>
                <field name="number_next_actual"/>
                <field name="number_increment"/>
            </list>
        </field>
    </record>

    <record id="sequence_view" model="ir.ui.view">
        <field name="name">ir.sequence.form</field>
        <field name="model">ir.sequence</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group>
                            <field name="name"/>
                            <field name="code"/>
                            <field name="active"/>
                            <field name="company_id" groups="base.group_multi_company"/>
                            <field name="use_date_range"/>
                        </group>
                        <group>
                            <field name="prefix" placeholder="INV/%%(year)s/"/>
                            <field name="suffix"/>
                            <field name="padding"/>
                            <field name="number_increment"/>
                            <field name="number_next_actual" string="Next Number" invisible="use_date_range"/>
                        </group>
                    </group>
                    <field name="date_range_ids" invisible="not use_date_range">
                        <list editable="bottom">
                            <field name="date_from"/>
                            <field name="date_to"/>
                            <field name="number_next_actual"/>
                        </list>
                    </field>
                </sheet>
            </form>
        </field>
    </record>

    <record id="ir_sequence_form" model="ir.actions.act_window">
        <field name="name">Sequences</field>
        <field name="res_model">ir.sequence</field>
        <field name="view_mode">list,form</field>
        <field name="context">{'active_test': False}</field>
    </record>
    <menuitem id="menu_ir_sequence_form" action="ir_sequence_form" parent="next_id_5" sequence="1"/>
    <record id="view_attachment_tree" model="ir.ui.view">
        <field name="name">ir.attachment.list</field>
        <field name="model">ir.attachment</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="res_model"/>
                <field name="res_id"/>
                <field name="type"/>
                <field name="file_size"/>
                <field name="create_uid"/>
                <field name="create_date"/>
            </list>
        </field>
    </record>

    <record id="view_attachment_form" model="ir.ui.view">
        <field name="name">ir.attachment.form</field>
        <field name="model">ir.attachment</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group>
                            <field name="name"/>
                            <field name="type"/>
                            <field name="datas" filename="name" invisible="type == 'url'"/>
                            <field name="url" widget="url" invisible="type == 'binary'"/>
                            <field name="mimetype"/>
                        </group>
                        <group>
                            <field name="res_model"/>
                            <field name="res_id"/>
                            <field name="res_name"/>
                            <field name="public"/>
                            <field name="company_id" groups="base.group_multi_company"/>
                        </group>
                    </group>
                    <group>
                        <field name="description"/>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_attachment_search" model="ir.ui.view">
        <field name="name">ir.attachment.search</field>
        <field name="model">ir.attachment</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="res_model"/>
                <filter name="my_documents_filter" string="Mine" domain="[('create_uid', '=', uid)]"/>
                <filter name="group_model" string="Model" context="{'group_by': 'res_model'}"/>
            </search>
        </field>
    </record>

    <record id="action_attachment" model="ir.actions.act_window">
        <field name="name">Attachments</field>
        <field name="res_model">ir.attachment</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="menu_action_attachment" action="action_attachment" parent="next_id_9" sequence="30"/>
    <record id="ir_filters_view_tree" model="ir.ui.view">
        <field name="name">ir.filters.list</field>
        <field name="model">ir.filters</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="model_id"/>
                <field name="user_id"/>
                <field name="is_default"/>
                <field name="action_id"/>
            </list>
        </field>
    </record>

    <record id="ir_filters_view_form" model="ir.ui.view">
        <field name="name">ir.filters.form</field>
        <field name="model">ir.filters</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group>
                            <field name="name"/>
                            <field name="model_id"/>
                            <field name="user_id"/>
                            <field name="action_id"/>
                            <field name="is_default"/>
                            <field name="active"/>
                        </group>
                        <group>
                            <field name="domain"/>
                            <field name="context"/>
                            <field name="sort"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="actions_ir_filters_view" model="ir.actions.act_window">
        <field name="name">Saved Filters</field>
        <field name="res_model">ir.filters</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html"><p>The searches that users save as favourites are listed here.</p></field>
    </record>
    <menuitem id="menu_ir_filters" action="actions_ir_filters_view" parent="next_id_2" sequence="5"/>
    <record id="view_decimal_precision_tree" model="ir.ui.view">
        <field name="name">decimal.precision.list</field>
        <field name="model">decimal.precision</field>
        <field name="arch" type="xml">
            <list editable="bottom" create="0">
                <field name="name"/>
                <field name="digits"/>
            </list>
        </field>
    </record>

    <record id="action_decimal_precision_form" model="ir.actions.act_window">
        <field name="name">Decimal Accuracy</field>
        <field name="res_model">decimal.precision</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html"><p>Modules keep here how many decimals their figures have.</p></field>
    </record>
    <menuitem id="menu_decimal_precision_form" action="action_decimal_precision_form" parent="next_id_9" sequence="40"/>
    <record id="res_config_settings_view_form" model="ir.ui.view">
        <field name="name">res.config.settings.form</field>
        <field name="model">res.config.settings</field>
        <field name="arch" type="xml">
            <form string="Settings" class="oe_form_configuration">
                <app name="general_settings" string="General Settings">
                    <block name="companies_setting_container" id="companies" title="Company">
                        <field name="company_id" invisible="1"/>
                        <setting id="main_currency" help="The currency in which the company keeps its figures.">
                            <field name="currency_id" context="{'active_test': False}"/>
                        </setting>
                        <setting id="multi_currency" help="Show the currency on documents.">
                            <field name="group_multi_currency"/>
                        </setting>
                        <setting id="report_footer" help="Printed at the foot of every page.">
                            <field name="report_footer"/>
                        </setting>
                    </block>
                </app>
            </form>
        </field>
    </record>

    <record id="res_config_setting_act_window" model="ir.actions.act_window">
        <field name="name">Settings</field>
        <field name="res_model">res.config.settings</field>
        <field name="view_mode">form</field>
        <field name="target">inline</field>
    </record>
    <record id="base_setup.action_general_configuration" model="ir.actions.act_window" forcecreate="1">
        <field name="name">Settings</field>
        <field name="res_model">res.config.settings</field>
        <field name="view_mode">form</field>
    </record>
    <menuitem id="base_setup.menu_config" action="base_setup.action_general_configuration" parent="menu_config" sequence="1" groups="group_system" forcecreate="1"/>
</odoo>
