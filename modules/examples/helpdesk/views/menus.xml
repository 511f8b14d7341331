<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="view_stage_list" model="ir.ui.view">
        <field name="name">x_helpdesk.stage.list</field>
        <field name="model">x_helpdesk.stage</field>
        <field name="arch" type="xml">
            <list editable="bottom">
                <field name="x_sequence" widget="handle"/>
                <field name="x_name"/>
                <field name="x_closed"/>
            </list>
        </field>
    </record>

    <record id="action_tickets" model="ir.actions.act_window">
        <field name="name">Tickets</field>
        <field name="res_model">x_helpdesk.ticket</field>
        <field name="view_mode">kanban,list,form,pivot</field>
    </record>

    <record id="action_stages" model="ir.actions.act_window">
        <field name="name">Stages</field>
        <field name="res_model">x_helpdesk.stage</field>
        <field name="view_mode">list</field>
    </record>

    <menuitem id="menu_root" name="Helpdesk" groups="group_agent" web_icon="fa fa-life-ring,#ffffff,#0d7d86">
        <menuitem id="menu_tickets" action="action_tickets" sequence="1"/>
        <menuitem id="menu_stages" action="action_stages" sequence="9" groups="group_manager"/>
    </menuitem>
</odoo>
