<odoo>
    <record id="view_base_automation_form" model="ir.ui.view">
        <field name="name">base.automation.form</field>
        <field name="model">base.automation</field>
        <field name="arch" type="xml">
            <form>
                <header invisible="not id or trigger not in ('on_time', 'on_time_created', 'on_time_updated')">
                    <button name="action_run_due" type="object" string="Run What Is Due"/>
                </header>
                <div class="alert alert-danger" role="alert" invisible="not last_error">
                    <field name="last_error"/>
                </div>
                <sheet>
                    <div class="oe_title">
                        <h1>
                            <field name="name" placeholder="Name"/>
                        </h1>
                    </div>
                    <group>
                        <group name="trigger">
                            <field name="model_id"/>
                            <field name="model_name" invisible="1"/>
                            <field name="trigger"/>
                            <field name="trg_selection_field_id" invisible="trigger not in ('on_state_set', 'on_priority_set')"/>
                            <field name="trg_field_ref_model_name" invisible="1"/>
                            <field name="trg_field_ref" invisible="trigger not in ('on_stage_set', 'on_tag_set')"/>
                            <field name="trigger_field_ids" widget="many2many_tags" invisible="trigger not in ('on_write', 'on_create_or_write', 'on_stage_set', 'on_tag_set', 'on_user_set')"/>
                            <field name="on_change_field_ids" widget="many2many_tags" invisible="trigger != 'on_change'"/>
                            <field name="trg_date_id" invisible="trigger != 'on_time'" required="trigger == 'on_time'"/>
                            <field name="trg_date_range" invisible="trigger not in ('on_time', 'on_time_created', 'on_time_updated')"/>
                            <field name="trg_date_range_type" invisible="trigger not in ('on_time', 'on_time_created', 'on_time_updated')"/>
                        </group>
                        <group name="state">
                            <field name="active" widget="boolean_toggle"/>
                            <field name="sequence"/>
                            <field name="last_run" invisible="not last_run"/>
                        </group>
                    </group>
                    <group name="webhook" invisible="trigger != 'on_webhook'">
                        <field name="url" invisible="not id"/>
                        <button name="action_rotate_webhook_uuid" type="object" string="Change the URL" colspan="2" invisible="not id" confirm="Calls to the present URL will stop working."/>
                        <field name="record_getter"/>
                        <field name="log_webhook_calls"/>
                    </group>
                    <group name="conditions">
                        <field name="filter_pre_domain" widget="code" options="{'mode': 'python'}" placeholder="[]" invisible="trigger in ('on_create', 'on_unlink', 'on_change', 'on_webhook') or trigger in ('on_time', 'on_time_created', 'on_time_updated')"/>
                        <field name="filter_domain" widget="code" options="{'mode': 'python'}" placeholder="[('x_name', '!=', False)]"/>
                    </group>
                    <notebook>
                        <page name="actions" string="Actions">
                            <field name="action_server_ids" context="{'default_model_id': model_id, 'default_usage': 'base_automation'}">
                                <list>
                                    <field name="sequence" widget="handle"/>
                                    <field name="name"/>
                                    <field name="state"/>
                                </list>
                            </field>
                        </page>
                        <page name="log" string="Log" invisible="not id">
                            <field name="log_ids">
                                <list decoration-danger="state == 'failed'">
                                    <field name="date"/>
                                    <field name="state"/>
                                    <field name="user_id"/>
                                    <field name="res_id"/>
                                    <field name="record_count"/>
                                    <field name="message"/>
                                </list>
                            </field>
                        </page>
                        <page name="notes" string="Notes">
                            <field name="description"/>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_base_automation_tree" model="ir.ui.view">
        <field name="name">base.automation.list</field>
        <field name="model">base.automation</field>
        <field name="arch" type="xml">
            <list decoration-muted="not active" decoration-danger="last_error">
                <field name="sequence" widget="handle"/>
                <field name="name"/>
                <field name="model_id"/>
                <field name="trigger"/>
                <field name="last_error"/>
                <field name="active" widget="boolean_toggle"/>
            </list>
        </field>
    </record>

    <record id="view_base_automation_search" model="ir.ui.view">
        <field name="name">base.automation.search</field>
        <field name="model">base.automation</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="model_id"/>
                <filter name="all" string="Also Switched Off" domain="[('active', 'in', [True, False])]"/>
                <filter name="by_model" string="Model" context="{'group_by': 'model_id'}"/>
            </search>
        </field>
    </record>

    <record id="base_automation_act" model="ir.actions.act_window">
        <field name="name">Automation Rules</field>
        <field name="res_model">base.automation</field>
        <field name="view_mode">list,form</field>
        <field name="context">{'search_default_all': 1}</field>
        <field name="help" type="html"><p>A rule runs actions when a record changes, when a time comes, or when a webhook is called.</p></field>
    </record>
    <menuitem id="menu_base_automation_form" action="base_automation_act" parent="base.menu_automation" sequence="10"/>
</odoo>
