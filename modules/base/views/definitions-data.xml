<odoo>
    <record id="view_model_data_form" model="ir.ui.view">
        <field name="name">ir.model.data.form</field>
        <field name="model">ir.model.data</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group>
                            <field name="module"/>
                            <field name="name"/>
                            <field name="noupdate"/>
                        </group>
                        <group>
                            <field name="model"/>
                            <field name="res_id"/>
                            <field name="reference"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_model_data_list" model="ir.ui.view">
        <field name="name">ir.model.data.list</field>
        <field name="model">ir.model.data</field>
        <field name="arch" type="xml">
            <list>
                <field name="module"/>
                <field name="name"/>
                <field name="model"/>
                <field name="res_id"/>
                <field name="noupdate"/>
            </list>
        </field>
    </record>

    <record id="view_model_data_search" model="ir.ui.view">
        <field name="name">ir.model.data.search</field>
        <field name="model">ir.model.data</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="module"/>
                <field name="model"/>
                <field name="res_id"/>
                <filter name="updatable" string="Updatable" domain="[('noupdate', '=', False)]"/>
                <filter name="group_by_module" string="Module" context="{'group_by': 'module'}"/>
                <filter name="group_by_object" string="Model" context="{'group_by': 'model'}"/>
            </search>
        </field>
    </record>

    <record id="action_model_data" model="ir.actions.act_window">
        <field name="name">External Identifiers</field>
        <field name="res_model">ir.model.data</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="ir_model_data_menu" action="action_model_data" parent="next_id_5" sequence="2"/>

    <record id="ir_default_form_view" model="ir.ui.view">
        <field name="name">ir.default.form</field>
        <field name="model">ir.default</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group name="field_value">
                            <field name="field_id"/>
                            <field name="json_value"/>
                            <field name="condition"/>
                        </group>
                        <group name="user_company_details">
                            <field name="user_id" placeholder="Everybody"/>
                            <field name="company_id" placeholder="Every company"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="ir_default_tree_view" model="ir.ui.view">
        <field name="name">ir.default.list</field>
        <field name="model">ir.default</field>
        <field name="arch" type="xml">
            <list>
                <field name="field_id"/>
                <field name="json_value"/>
                <field name="user_id"/>
                <field name="company_id"/>
            </list>
        </field>
    </record>

    <record id="ir_default_search_view" model="ir.ui.view">
        <field name="name">ir.default.search</field>
        <field name="model">ir.default</field>
        <field name="arch" type="xml">
            <search>
                <field name="field_id"/>
                <field name="user_id"/>
                <field name="company_id"/>
                <filter name="groupby_user" string="User" context="{'group_by': 'user_id'}"/>
                <filter name="groupby_company" string="Company" context="{'group_by': 'company_id'}"/>
            </search>
        </field>
    </record>

    <record id="ir_default_menu_action" model="ir.actions.act_window">
        <field name="name">Default Values</field>
        <field name="res_model">ir.default</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="ir_default_menu" action="ir_default_menu_action" parent="next_id_6" sequence="20"/>
</odoo>
