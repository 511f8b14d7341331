<odoo>
    <record id="tool_list" model="ir.ui.view">
        <field name="name">workshop.tool.list</field>
        <field name="model">workshop.tool</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="daily_price"/>
                <field name="weekly_price"/>
                <field name="available"/>
                <field name="currency_id" column_invisible="1"/>
            </list>
        </field>
    </record>

    <record id="tool_form" model="ir.ui.view">
        <field name="name">workshop.tool.form</field>
        <field name="model">workshop.tool</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group>
                            <field name="name"/>
                            <field name="dangerous"/>
                            <field name="available"/>
                        </group>
                        <group>
                            <field name="daily_price"/>
                            <field name="weekly_price"/>
                            <field name="currency_id" invisible="1"/>
                        </group>
                    </group>
                    <field name="loan_ids" readonly="1"/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="tool_search" model="ir.ui.view">
        <field name="name">workshop.tool.search</field>
        <field name="model">workshop.tool</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <filter name="available" string="On the shelf" domain="[('available', '=', True)]"/>
            </search>
        </field>
    </record>

    <record id="tool_action" model="ir.actions.act_window">
        <field name="name">Tools</field>
        <field name="res_model">workshop.tool</field>
        <field name="view_mode">list,form</field>
    </record>
</odoo>
