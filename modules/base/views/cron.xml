<odoo>
    <record id="ir_cron_view_form" model="ir.ui.view">
        <field name="name">ir.cron.form</field>
        <field name="model">ir.cron</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="method_direct_trigger" type="object" string="Run Now" class="btn-primary"/>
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
                        <group name="action_content">
                            <field name="model_id"/>
                            <field name="user_id"/>
                            <field name="state" invisible="state == 'code'"/>
                            <field name="script_language" invisible="state != 'code'"/>
                            <field name="priority"/>
                            <field name="active" widget="boolean_toggle"/>
                        </group>
                        <group name="schedule">
                            <field name="interval_number"/>
                            <field name="interval_type"/>
                            <field name="nextcall"/>
                            <field name="runs_left" invisible="not runs_left"/>
                            <field name="lastcall" readonly="1"/>
                            <field name="failure_count" invisible="not failure_count"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="page_code" string="Code" invisible="state != 'code'">
                            <field name="code" widget="code" options="{'mode': 'python'}"/>
                            <field name="model_name" invisible="1"/>
                            <widget name="try_code"/>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="ir_cron_view_tree" model="ir.ui.view">
        <field name="name">ir.cron.list</field>
        <field name="model">ir.cron</field>
        <field name="arch" type="xml">
            <list decoration-muted="not active" decoration-danger="failure_count">
                <field name="name"/>
                <field name="model_id"/>
                <field name="nextcall"/>
                <field name="interval_number"/>
                <field name="interval_type"/>
                <field name="failure_count"/>
                <field name="active" widget="boolean_toggle"/>
            </list>
        </field>
    </record>

    <record id="ir_cron_view_search" model="ir.ui.view">
        <field name="name">ir.cron.search</field>
        <field name="model">ir.cron</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="model_id"/>
                <field name="user_id"/>
                <filter name="all" string="Also Switched Off" domain="[('active', 'in', [True, False])]"/>
                <separator/>
                <filter name="failing" string="Failing" domain="[('failure_count', '>', 0)]"/>
            </search>
        </field>
    </record>

    <record id="ir_cron_act" model="ir.actions.act_window">
        <field name="name">Scheduled Actions</field>
        <field name="res_model">ir.cron</field>
        <field name="view_mode">list,form</field>
        <field name="context">{'search_default_all': 1}</field>
        <field name="help" type="html"><p>A scheduled action runs a script at regular times.</p></field>
    </record>
    <menuitem id="menu_ir_cron_act" action="ir_cron_act" parent="menu_automation" sequence="20"/>
</odoo>
