<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="group_agent" model="res.groups">
        <field name="name">Helpdesk Agent</field>
        <field name="implied_ids" eval="[(4, ref('base.group_user'))]"/>
    </record>

    <record id="group_manager" model="res.groups">
        <field name="name">Helpdesk Manager</field>
        <field name="implied_ids" eval="[(4, ref('group_agent'))]"/>
        <field name="users" eval="[(4, ref('base.user_admin'))]"/>
    </record>

    <record id="rule_ticket_agent" model="ir.rule">
        <field name="name">Agents see their own and unassigned tickets</field>
        <field name="model_id" ref="model_ticket"/>
        <field name="domain_force">[('x_user_id', 'in', [user.id, False])]</field>
        <field name="groups" eval="[(4, ref('group_agent'))]"/>
    </record>

    <record id="rule_ticket_manager" model="ir.rule">
        <field name="name">Managers see every ticket</field>
        <field name="model_id" ref="model_ticket"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[(4, ref('group_manager'))]"/>
    </record>

    <record id="rule_work_agent" model="ir.rule">
        <field name="name">Agents see the work on the tickets that they see</field>
        <field name="model_id" ref="model_work"/>
        <field name="domain_force">['|', ('x_ticket_id.x_user_id', '=', user.id), ('x_ticket_id.x_user_id', '=', False)]</field>
        <field name="groups" eval="[(4, ref('group_agent'))]"/>
    </record>

    <record id="rule_work_manager" model="ir.rule">
        <field name="name">Managers see all work</field>
        <field name="model_id" ref="model_work"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[(4, ref('group_manager'))]"/>
    </record>
</odoo>
