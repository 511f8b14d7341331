<odoo>
    <record id="view_server_action_form_kinds" model="ir.ui.view">
        <field name="name">ir.actions.server.extension</field>
        <field name="model">ir.actions.server</field>
        <field name="inherit_id" ref="view_server_action_form"/>
        <field name="arch" type="xml">
            <notebook position="before">
                <group name="object_write" invisible="state != 'object_write'">
                    <group>
                        <field name="update_path" placeholder="x_partner_id.city"/>
                        <field name="update_field_type" invisible="1"/>
                        <field name="evaluation_type"/>
                        <field name="update_m2m_operation" invisible="evaluation_type != 'value' or update_field_type not in ('many2many', 'one2many')"/>
                        <field name="update_boolean_value" invisible="evaluation_type != 'value' or update_field_type != 'boolean'"/>
                        <field name="resource_ref" invisible="value or evaluation_type != 'value' or update_field_type not in ('many2one', 'many2many', 'one2many')"/>
                        <field name="selection_value" invisible="not selection_value"/>
                    </group>
                </group>
                <group name="object_create" invisible="state != 'object_create'">
                    <group>
                        <field name="crud_model_id"/>
                        <field name="crud_model_name" invisible="1"/>
                        <field name="link_field_id" domain="[('model_id', '=', model_id), ('relation', '=', crud_model_name)]"/>
                    </group>
                </group>
                <group name="values" invisible="state not in ('object_write', 'object_create')">
                    <field name="value" invisible="state == 'object_write' and evaluation_type == 'value' and (selection_value or update_field_type == 'boolean')"/>
                    <field name="fields_lines">
                        <list editable="bottom">
                            <field name="col1" domain="[('model_id', '=', parent.state == 'object_create' and parent.crud_model_id or parent.model_id)]"/>
                            <field name="evaluation_type"/>
                            <field name="value"/>
                        </list>
                    </field>
                </group>
                <group name="multi" invisible="state != 'multi'">
                    <field name="child_ids" domain="[('model_id', '=', model_id)]">
                        <list>
                            <field name="sequence" widget="handle"/>
                            <field name="name"/>
                            <field name="state"/>
                        </list>
                    </field>
                </group>
                <group name="webhook" invisible="state != 'webhook'">
                    <field name="webhook_url" required="state == 'webhook'" placeholder="https://"/>
                    <field name="webhook_field_ids" widget="many2many_tags" domain="[('model_id', '=', model_id)]"/>
                </group>
            </notebook>
        </field>
    </record>

    <record id="ir_webhook_call_view_list" model="ir.ui.view">
        <field name="name">ir.webhook.call.list</field>
        <field name="model">ir.webhook.call</field>
        <field name="arch" type="xml">
            <list create="0" decoration-danger="state == 'exception'" decoration-muted="state == 'cancel'">
                <field name="create_date" string="Queued"/>
                <field name="action_id"/>
                <field name="url"/>
                <field name="attempts"/>
                <field name="failure_reason"/>
                <field name="state" widget="badge"/>
            </list>
        </field>
    </record>

    <record id="ir_webhook_call_view_form" model="ir.ui.view">
        <field name="name">ir.webhook.call.form</field>
        <field name="model">ir.webhook.call</field>
        <field name="arch" type="xml">
            <form create="0">
                <header>
                    <button name="action_retry" type="object" string="Send Again" class="btn-primary" invisible="state == 'sent'"/>
                    <button name="cancel" type="object" string="Cancel" invisible="state not in ('outgoing', 'exception')"/>
                    <field name="state" widget="statusbar" statusbar_visible="outgoing,sent"/>
                </header>
                <sheet>
                    <group>
                        <field name="url" readonly="state == 'sent'"/>
                        <field name="action_id"/>
                        <field name="attempts"/>
                        <field name="next_attempt" invisible="state != 'outgoing'"/>
                        <field name="failure_reason" invisible="not failure_reason"/>
                        <field name="payload"/>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="ir_webhook_call_view_search" model="ir.ui.view">
        <field name="name">ir.webhook.call.search</field>
        <field name="model">ir.webhook.call</field>
        <field name="arch" type="xml">
            <search>
                <field name="url"/>
                <field name="action_id"/>
                <filter name="waiting" string="Waiting" domain="[('state', '=', 'outgoing')]"/>
                <filter name="failed" string="Failed" domain="[('state', '=', 'exception')]"/>
            </search>
        </field>
    </record>

    <record id="ir_webhook_call_action" model="ir.actions.act_window">
        <field name="name">Webhook Calls</field>
        <field name="res_model">ir.webhook.call</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html"><p>The calls that webhook actions make are listed here, with what became of them.</p></field>
    </record>
    <menuitem id="menu_ir_webhook_call" action="ir_webhook_call_action" parent="menu_automation" sequence="30"/>
</odoo>
