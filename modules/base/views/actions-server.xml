<odoo>
    <record id="view_server_action_form" model="ir.ui.view">
        <field name="name">ir.actions.server.form</field>
        <field name="model">ir.actions.server</field>
        <field name="arch" type="xml">
            <form>
                <header invisible="usage != 'ir_actions_server'">
                    <button name="create_action" type="object" string="Add to the Actions Menu" invisible="binding_model_id"/>
                    <button name="unlink_action" type="object" string="Remove from the Actions Menu" invisible="not binding_model_id"/>
                    <button name="run" type="object" string="Run" invisible="state != 'code'"/>
                </header>
                <sheet>
                    <div class="oe_button_box" name="button_box"/>
                    <div class="oe_title">
                        <h1>
                            <field name="name" placeholder="Name"/>
                        </h1>
                    </div>
                    <group name="action_wrapper">
                        <group name="action_content">
                            <field name="model_id"/>
                            <field name="state"/>
                            <field name="script_language" invisible="state != 'code'"/>
                        </group>
                        <group name="action_details">
                            <field name="groups_id" widget="many2many_tags"/>
                            <field name="binding_view_types" invisible="not binding_model_id"/>
                            <field name="xml_id" invisible="not xml_id"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="page_code" string="Code" invisible="state != 'code'">
                            <field name="code" widget="code" options="{'mode': 'python'}"/>
                            <field name="model_name" invisible="1"/>
                            <widget name="try_code"/>
                        </page>
                        <page name="help_info" string="Help" invisible="state != 'code'">
                            <p>The code can use these names:</p>
                            <ul>
                                <li>env, model, user and uid: the environment, the action's model, and who runs it</li>
                                <li>record and records: what it runs on, or None</li>
                                <li>time, datetime, dateutil, timezone, float_compare and Command</li>
                                <li>log(message, level='info'): adds a line to the logs</li>
                                <li>UserError: raise it to stop, undo everything and show a message</li>
                            </ul>
                            <p>Change a field with record['x_name'] = value. To open something afterwards, assign a dict to the name action.</p>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_server_action_tree" model="ir.ui.view">
        <field name="name">ir.actions.server.list</field>
        <field name="model">ir.actions.server</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="model_id"/>
                <field name="state"/>
                <field name="usage" optional="hide"/>
                <field name="xml_id"/>
            </list>
        </field>
    </record>

    <record id="view_server_action_search" model="ir.ui.view">
        <field name="name">ir.actions.server.search</field>
        <field name="model">ir.actions.server</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="model_id"/>
                <field name="state"/>
                <field name="code"/>
                <filter name="bound" string="In an Actions Menu" domain="[('binding_model_id', '!=', False)]"/>
                <filter name="action_type" string="Type" context="{'group_by': 'state'}"/>
                <filter name="model_name" string="Model" context="{'group_by': 'model_id'}"/>
                <filter name="usage" string="Usage" context="{'group_by': 'usage'}"/>
            </search>
        </field>
    </record>

    <record id="action_server_action" model="ir.actions.act_window">
        <field name="name">Server Actions</field>
        <field name="res_model">ir.actions.server</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="menu_server_action" action="action_server_action" parent="next_id_6" sequence="1"/>
</odoo>
