<odoo>
    <record id="member_list" model="ir.ui.view">
        <field name="name">workshop.member.list</field>
        <field name="model">workshop.member</field>
        <field name="arch" type="xml">
            <list>
                <field name="number"/>
                <field name="name"/>
                <field name="email"/>
                <field name="trained"/>
                <field name="workshop_loan_count"/>
            </list>
        </field>
    </record>

    <record id="member_form" model="ir.ui.view">
        <field name="name">workshop.member.form</field>
        <field name="model">workshop.member</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group>
                            <field name="number"/>
                            <field name="name"/>
                            <field name="trained"/>
                        </group>
                        <group>
                            <field name="email"/>
                            <field name="phone"/>
                            <field name="workshop_reminders"/>
                        </group>
                    </group>
                    <field name="loan_ids" readonly="1"/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="member_action" model="ir.actions.act_window">
        <field name="name">Members</field>
        <field name="res_model">workshop.member</field>
        <field name="view_mode">list,form</field>
    </record>

    <record id="partner_form" model="ir.ui.view">
        <field name="name">res.partner.form.workshop</field>
        <field name="model">res.partner</field>
        <field name="inherit_id" ref="base.view_partner_form"/>
        <field name="arch" type="xml">
            <field name="ref" position="after">
                <field name="workshop_loan_count"/>
            </field>
        </field>
    </record>
</odoo>
