<odoo>
    <record id="view_audit_list" model="ir.ui.view">
        <field name="name">ir.audit.list</field>
        <field name="model">ir.audit</field>
        <field name="arch" type="xml">
            <list>
                <field name="date"/>
                <field name="login"/>
                <field name="action"/>
                <field name="subject"/>
                <field name="detail" optional="hide"/>
            </list>
        </field>
    </record>

    <record id="view_audit_form" model="ir.ui.view">
        <field name="name">ir.audit.form</field>
        <field name="model">ir.audit</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <field name="date"/>
                        <field name="login"/>
                        <field name="action"/>
                        <field name="subject"/>
                        <field name="detail"/>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_audit_search" model="ir.ui.view">
        <field name="name">ir.audit.search</field>
        <field name="model">ir.audit</field>
        <field name="arch" type="xml">
            <search>
                <field name="subject"/>
                <field name="login"/>
                <field name="detail"/>
                <filter name="modules" string="Modules" domain="[('action', 'in', ['deploy', 'rollback', 'uninstall'])]"/>
                <filter name="by_user" string="User" context="{'group_by': 'login'}"/>
            </search>
        </field>
    </record>

    <record id="action_audit" model="ir.actions.act_window">
        <field name="name">Audit Trail</field>
        <field name="res_model">ir.audit</field>
        <field name="help" type="html"><p>Deploys, and changes to scripts and rights, are listed here.</p></field>
    </record>

    <menuitem id="menu_audit" parent="menu_security" action="action_audit" sequence="90"/>
</odoo>
