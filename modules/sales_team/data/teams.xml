<odoo noupdate="1">
    <record id="team_sales_department" model="crm.team">
        <field name="name">Sales</field>
        <field name="sequence">0</field>
    </record>

    <function model="res.groups" name="write" eval="[[ref('group_sale_manager')], {'users': [(4, ref('base.user_admin'))]}]"/>
</odoo>
