<odoo>
    <record id="usage_list" model="ir.ui.view">
        <field name="name">workshop.usage.list</field>
        <field name="model">workshop.usage</field>
        <field name="arch" type="xml">
            <list create="0">
                <field name="tool_id"/>
                <field name="loan_count"/>
                <field name="days"/>
                <field name="revenue" sum="Total"/>
            </list>
        </field>
    </record>

    <record id="usage_graph" model="ir.ui.view">
        <field name="name">workshop.usage.graph</field>
        <field name="model">workshop.usage</field>
        <field name="arch" type="xml">
            <graph>
                <field name="tool_id"/>
                <field name="revenue" type="measure"/>
            </graph>
        </field>
    </record>

    <record id="usage_action" model="ir.actions.act_window">
        <field name="name">Usage</field>
        <field name="res_model">workshop.usage</field>
        <field name="view_mode">list,graph</field>
    </record>

    <record id="overdue_list" model="ir.ui.view">
        <field name="name">workshop.overdue.list</field>
        <field name="model">workshop.overdue</field>
        <field name="arch" type="xml">
            <list create="0">
                <field name="loan_id"/>
                <field name="member_id"/>
                <field name="due_date"/>
            </list>
        </field>
    </record>

    <record id="overdue_action" model="ir.actions.act_window">
        <field name="name">Overdue</field>
        <field name="res_model">workshop.overdue</field>
        <field name="view_mode">list</field>
    </record>
</odoo>
