<odoo>
    <record id="mail_activity_view_form_popup" model="ir.ui.view">
        <field name="name">mail.activity.form</field>
        <field name="model">mail.activity</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group>
                            <field name="res_model" invisible="1"/>
                            <field name="res_name" invisible="not res_name"/>
                            <field name="activity_type_id"/>
                            <field name="summary"/>
                        </group>
                        <group>
                            <field name="date_deadline"/>
                            <field name="user_id"/>
                        </group>
                    </group>
                    <field name="note" placeholder="Note"/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="mail_activity_view_tree" model="ir.ui.view">
        <field name="name">mail.activity.list</field>
        <field name="model">mail.activity</field>
        <field name="arch" type="xml">
            <list create="0" decoration-danger="state == 'overdue'" decoration-muted="state == 'done'">
                <field name="res_name"/>
                <field name="activity_type_id"/>
                <field name="summary"/>
                <field name="user_id"/>
                <field name="date_deadline"/>
                <field name="state" column_invisible="1"/>
                <button name="action_open_document" type="object" string="Open"/>
                <button name="action_done" type="object" string="Done" invisible="state == 'done'"/>
            </list>
        </field>
    </record>

    <record id="mail_activity_view_search" model="ir.ui.view">
        <field name="name">mail.activity.search</field>
        <field name="model">mail.activity</field>
        <field name="arch" type="xml">
            <search>
                <field name="summary"/>
                <field name="res_name"/>
                <field name="user_id"/>
                <filter name="mine" string="Mine" domain="[('user_id', '=', uid)]"/>
                <separator/>
                <filter name="overdue" string="Overdue" domain="[('state', '=', 'overdue')]"/>
                <filter name="today" string="Today" domain="[('state', '=', 'today')]"/>
                <filter name="by_type" string="Type" context="{'group_by': 'activity_type_id'}"/>
            </search>
        </field>
    </record>

    <record id="mail_activity_action" model="ir.actions.act_window">
        <field name="name">Activities</field>
        <field name="res_model">mail.activity</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="menu_mail_activities" action="mail_activity_action" parent="base.menu_email" sequence="20"/>

    <record id="mail_activity_type_view_form" model="ir.ui.view">
        <field name="name">mail.activity.type.form</field>
        <field name="model">mail.activity.type</field>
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
                            <field name="res_model"/>
                            <field name="summary"/>
                            <field name="default_user_id"/>
                            <field name="icon"/>
                            <field name="decoration_type"/>
                            <field name="keep_done"/>
                        </group>
                        <group>
                            <field name="delay_count"/>
                            <field name="delay_unit"/>
                            <field name="delay_from"/>
                            <field name="chaining_type"/>
                            <field name="triggered_next_type_id" invisible="chaining_type != 'trigger'"/>
                        </group>
                    </group>
                    <field name="default_note" placeholder="Default note"/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="mail_activity_type_view_tree" model="ir.ui.view">
        <field name="name">mail.activity.type.list</field>
        <field name="model">mail.activity.type</field>
        <field name="arch" type="xml">
            <list>
                <field name="sequence" widget="handle"/>
                <field name="name"/>
                <field name="summary"/>
                <field name="delay_count"/>
                <field name="delay_unit"/>
                <field name="res_model"/>
            </list>
        </field>
    </record>

    <record id="mail_activity_type_action" model="ir.actions.act_window">
        <field name="name">Activity Types</field>
        <field name="res_model">mail.activity.type</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="menu_mail_activity_type" action="mail_activity_type_action" parent="base.menu_email" sequence="21"/>
</odoo>
