<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="view_ticket_kanban" model="ir.ui.view">
        <field name="name">x_helpdesk.ticket.kanban</field>
        <field name="model">x_helpdesk.ticket</field>
        <field name="arch" type="xml">
            <kanban default_group_by="x_stage_id" quick_create="0">
                <templates>
                    <t t-name="card">
                        <field name="x_name" class="fw-bold"/>
                        <field name="x_partner_id"/>
                        <footer>
                            <field name="x_priority" widget="priority"/>
                            <field name="x_number" class="ms-2 text-muted"/>
                            <span class="badge text-bg-danger ms-2" invisible="not x_late or x_closed">Late</span>
                            <field name="x_user_id" widget="many2one_avatar_user" class="ms-auto"/>
                        </footer>
                    </t>
                </templates>
            </kanban>
        </field>
    </record>

    <record id="view_ticket_list" model="ir.ui.view">
        <field name="name">x_helpdesk.ticket.list</field>
        <field name="model">x_helpdesk.ticket</field>
        <field name="arch" type="xml">
            <list decoration-danger="x_late and not x_closed" decoration-muted="x_closed">
                <field name="x_number"/>
                <field name="x_priority" widget="priority"/>
                <field name="x_name"/>
                <field name="x_partner_id"/>
                <field name="x_user_id" widget="many2one_avatar_user"/>
                <field name="x_deadline"/>
                <field name="x_hours" widget="float_time" sum="Total"/>
                <field name="x_stage_id" widget="badge"/>
            </list>
        </field>
    </record>

    <record id="view_ticket_form" model="ir.ui.view">
        <field name="name">x_helpdesk.ticket.form</field>
        <field name="model">x_helpdesk.ticket</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button string="Assign to me" type="action" name="%(action_take)d" class="btn-primary" invisible="x_user_id or x_closed"/>
                    <button string="Solve" type="action" name="%(action_solve)d" invisible="x_closed"/>
                    <field name="x_stage_id" widget="statusbar" options="{'clickable': True}"/>
                </header>
                <sheet>
                    <widget name="web_ribbon" title="Late" bg_color="text-bg-danger" invisible="not x_late or x_closed"/>
                    <div class="oe_title">
                        <field name="x_number" class="text-muted"/>
                        <h1><field name="x_name" placeholder="What is wrong?"/></h1>
                    </div>
                    <group>
                        <group>
                            <field name="x_partner_id"/>
                            <field name="x_user_id" widget="many2one_avatar_user"/>
                            <field name="x_priority" widget="priority"/>
                        </group>
                        <group>
                            <field name="x_opened_on"/>
                            <field name="x_deadline"/>
                            <field name="x_closed_on" invisible="not x_closed"/>
                        </group>
                    </group>
                    <notebook>
                        <page string="Description">
                            <field name="x_description"/>
                        </page>
                        <page string="Work">
                            <field name="x_work_ids">
                                <list editable="bottom">
                                    <field name="x_name"/>
                                    <field name="x_hours" widget="float_time" sum="Total"/>
                                </list>
                            </field>
                        </page>
                    </notebook>
                </sheet>
                <chatter/>
            </form>
        </field>
    </record>

    <record id="view_ticket_search" model="ir.ui.view">
        <field name="name">x_helpdesk.ticket.search</field>
        <field name="model">x_helpdesk.ticket</field>
        <field name="arch" type="xml">
            <search>
                <field name="x_name" filter_domain="['|', ('x_name', 'ilike', self), ('x_number', 'ilike', self)]"/>
                <field name="x_partner_id"/>
                <filter name="mine" string="Mine" domain="[('x_user_id', '=', uid)]"/>
                <filter name="unassigned" string="Unassigned" domain="[('x_user_id', '=', False)]"/>
                <separator/>
                <filter name="open" string="Open" domain="[('x_closed', '=', False)]"/>
                <filter name="late" string="Late" domain="[('x_late', '=', True)]"/>
                <group string="Group By">
                    <filter name="by_user" string="Assigned To" context="{'group_by': 'x_user_id'}"/>
                    <filter name="by_partner" string="Customer" context="{'group_by': 'x_partner_id'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="view_ticket_pivot" model="ir.ui.view">
        <field name="name">x_helpdesk.ticket.pivot</field>
        <field name="model">x_helpdesk.ticket</field>
        <field name="arch" type="xml">
            <pivot>
                <field name="x_partner_id" type="row"/>
                <field name="x_stage_id" type="col"/>
                <field name="x_hours" type="measure"/>
            </pivot>
        </field>
    </record>
</odoo>
