<odoo>
    <record id="base.module_category_sales_sales" model="ir.module.category" forcecreate="1">
        <field name="name">Sales</field>
    </record>

    <record id="group_sale_salesman" model="res.groups">
        <field name="name">User: Own Documents Only</field>
        <field name="category_id" ref="base.module_category_sales_sales"/>
        <field name="implied_ids" eval="[(4, ref('base.group_user')), (4, ref('base.group_partner_manager'))]"/>
    </record>

    <record id="group_sale_salesman_all_leads" model="res.groups">
        <field name="name">User: All Documents</field>
        <field name="category_id" ref="base.module_category_sales_sales"/>
        <field name="implied_ids" eval="[(4, ref('group_sale_salesman'))]"/>
    </record>

    <record id="group_sale_manager" model="res.groups">
        <field name="name">Administrator</field>
        <field name="category_id" ref="base.module_category_sales_sales"/>
        <field name="implied_ids" eval="[(4, ref('group_sale_salesman_all_leads'))]"/>
    </record>

    <record id="crm_team_comp_rule" model="ir.rule">
        <field name="name">crm.team: own companies</field>
        <field name="model_id" ref="model_crm_team"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>
</odoo>
