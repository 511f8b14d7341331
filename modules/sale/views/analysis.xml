<odoo>
    <record id="view_order_product_graph" model="ir.ui.view">
        <field name="name">sale.report.graph</field>
        <field name="model">sale.report</field>
        <field name="arch" type="xml">
            <graph type="bar">
                <field name="date" interval="month"/>
                <field name="price_subtotal" type="measure"/>
            </graph>
        </field>
    </record>

    <record id="view_order_product_pivot" model="ir.ui.view">
        <field name="name">sale.report.pivot</field>
        <field name="model">sale.report</field>
        <field name="arch" type="xml">
            <pivot>
                <field name="product_id" type="row"/>
                <field name="date" interval="month" type="col"/>
                <field name="price_subtotal" type="measure"/>
            </pivot>
        </field>
    </record>

    <record id="sale_report_view_tree" model="ir.ui.view">
        <field name="name">sale.report.list</field>
        <field name="model">sale.report</field>
        <field name="arch" type="xml">
            <list>
                <field name="date" widget="date"/>
                <field name="order_id"/>
                <field name="partner_id"/>
                <field name="product_id"/>
                <field name="user_id" optional="show"/>
                <field name="product_uom_qty" sum="Ordered"/>
                <field name="currency_id" column_invisible="1"/>
                <field name="price_subtotal" sum="Untaxed Total"/>
            </list>
        </field>
    </record>

    <record id="view_order_product_search" model="ir.ui.view">
        <field name="name">sale.report.search</field>
        <field name="model">sale.report</field>
        <field name="arch" type="xml">
            <search>
                <field name="product_id"/>
                <field name="partner_id"/>
                <field name="user_id"/>
                <filter name="Quotations" string="Quotations" domain="[('state', 'in', ('draft', 'sent'))]"/>
                <filter name="Sales" string="Sales Orders" domain="[('state', '=', 'sale')]"/>
                <separator/>
                <filter name="filter_date" string="Order Date" date="date"/>
                <group string="Group By">
                    <filter name="User" string="Salesperson" context="{'group_by': 'user_id'}"/>
                    <filter name="Customer" string="Customer" context="{'group_by': 'partner_id'}"/>
                    <filter name="country_id" string="Country" context="{'group_by': 'country_id'}"/>
                    <filter name="product_id" string="Product" context="{'group_by': 'product_id'}"/>
                    <filter name="Category" string="Category" context="{'group_by': 'categ_id'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="action_order_report_all" model="ir.actions.act_window">
        <field name="name">Sales Analysis</field>
        <field name="res_model">sale.report</field>
        <field name="view_mode">graph,pivot,list</field>
        <field name="context">{'search_default_Sales': 1}</field>
    </record>
</odoo>
