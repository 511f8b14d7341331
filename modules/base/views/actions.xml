<odoo>
    <record id="view_window_action_form" model="ir.ui.view">
        <field name="name">ir.actions.act_window.form</field>
        <field name="model">ir.actions.act_window</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <div class="oe_title">
                        <h1>
                            <field name="name" placeholder="Name"/>
                        </h1>
                    </div>
                    <group>
                        <group name="main_details">
                            <field name="res_model"/>
                            <field name="view_mode"/>
                            <field name="target"/>
                            <field name="xml_id" invisible="not xml_id"/>
                        </group>
                        <group name="action_details">
                            <field name="path"/>
                            <field name="binding_model_id"/>
                            <field name="binding_view_types" invisible="not binding_model_id"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="general_settings" string="General Settings">
                            <group>
                                <group name="views" string="Views">
                                    <field name="view_id" domain="[('model', '=', res_model)]"/>
                                    <field name="search_view_id" domain="[('model', '=', res_model), ('type', '=', 'search')]"/>
                                    <field name="mobile_view_mode"/>
                                </group>
                                <group name="filters" string="Records">
                                    <field name="domain"/>
                                    <field name="context"/>
                                    <field name="limit"/>
                                    <field name="res_id"/>
                                </group>
                            </group>
                            <field name="view_ids">
                                <list editable="bottom">
                                    <field name="sequence" widget="handle"/>
                                    <field name="view_mode"/>
                                    <field name="view_id" domain="[('model', '=', parent.res_model), ('type', '=', view_mode)]"/>
                                </list>
                            </field>
                        </page>
                        <page name="help" string="Help">
                            <field name="help" placeholder="What to show while there are no records"/>
                        </page>
                        <page name="security" string="Security">
                            <field name="groups_id" widget="many2many_tags"/>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_window_action_tree" model="ir.ui.view">
        <field name="name">ir.actions.act_window.list</field>
        <field name="model">ir.actions.act_window</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="res_model"/>
                <field name="view_mode"/>
                <field name="xml_id"/>
                <field name="binding_model_id" optional="hide"/>
            </list>
        </field>
    </record>

    <record id="view_window_action_search" model="ir.ui.view">
        <field name="name">ir.actions.act_window.search</field>
        <field name="model">ir.actions.act_window</field>
        <field name="arch" type="xml">
            <search>
                <field name="name" string="Action" filter_domain="['|', ('name', 'ilike', self), ('res_model', 'ilike', self)]"/>
                <field name="res_model"/>
                <filter name="destination_model" string="Model" context="{'group_by': 'res_model'}"/>
            </search>
        </field>
    </record>

    <record id="ir_action_window" model="ir.actions.act_window">
        <field name="name">Window Actions</field>
        <field name="res_model">ir.actions.act_window</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="menu_ir_action_window" action="ir_action_window" parent="next_id_6" sequence="2"/>

    <record id="view_client_action_form" model="ir.ui.view">
        <field name="name">ir.actions.client.form</field>
        <field name="model">ir.actions.client</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <div class="oe_title">
                        <h1>
                            <field name="name" placeholder="Name"/>
                        </h1>
                    </div>
                    <group>
                        <group name="main_details">
                            <field name="tag"/>
                            <field name="target"/>
                            <field name="res_model"/>
                        </group>
                        <group name="action_details">
                            <field name="path"/>
                            <field name="context"/>
                            <field name="binding_model_id"/>
                            <field name="binding_view_types" invisible="not binding_model_id"/>
                        </group>
                    </group>
                    <group>
                        <field name="params_store" widget="code" options="{'mode': 'python'}"/>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_client_action_tree" model="ir.ui.view">
        <field name="name">ir.actions.client.list</field>
        <field name="model">ir.actions.client</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="tag"/>
                <field name="xml_id"/>
            </list>
        </field>
    </record>

    <record id="ir_client_actions_report" model="ir.actions.act_window">
        <field name="name">Client Actions</field>
        <field name="res_model">ir.actions.client</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="menu_ir_client_actions_report" action="ir_client_actions_report" parent="next_id_6" sequence="5"/>

    <record id="view_url_action_form" model="ir.ui.view">
        <field name="name">ir.actions.act_url.form</field>
        <field name="model">ir.actions.act_url</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <div class="oe_title">
                        <h1>
                            <field name="name" placeholder="Name"/>
                        </h1>
                    </div>
                    <group>
                        <group>
                            <field name="url" widget="char"/>
                            <field name="target"/>
                        </group>
                        <group>
                            <field name="binding_model_id"/>
                            <field name="binding_view_types" invisible="not binding_model_id"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_url_action_tree" model="ir.ui.view">
        <field name="name">ir.actions.act_url.list</field>
        <field name="model">ir.actions.act_url</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="url"/>
                <field name="target"/>
            </list>
        </field>
    </record>

    <record id="ir_url_actions" model="ir.actions.act_window">
        <field name="name">URL Actions</field>
        <field name="res_model">ir.actions.act_url</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="menu_ir_url_actions" action="ir_url_actions" parent="next_id_6" sequence="6"/>

    <record id="action_open_website" model="ir.actions.act_url">
        <field name="name">Home</field>
        <field name="url">/odoo</field>
        <field name="target">self</field>
    </record>
</odoo>
