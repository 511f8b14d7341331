<odoo>
    <record id="loan_list" model="ir.ui.view">
        <field name="name">workshop.loan.list</field>
        <field name="model">workshop.loan</field>
        <field name="arch" type="xml">
            <list decoration-muted="state == 'returned'">
                <field name="number"/>
                <field name="member_id"/>
                <field name="tool_id"/>
                <field name="due_date"/>
                <field name="price"/>
                <field name="state"/>
                <field name="currency_id" column_invisible="1"/>
            </list>
        </field>
    </record>

    <record id="loan_form" model="ir.ui.view">
        <field name="name">workshop.loan.form</field>
        <field name="model">workshop.loan</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="action_return" type="object" string="Return" class="btn-primary" invisible="state != 'open'"/>
                    <field name="state" widget="statusbar"/>
                </header>
                <sheet>
                    <group>
                        <group>
                            <field name="number"/>
                            <field name="member_id"/>
                            <field name="tool_id"/>
                        </group>
                        <group>
                            <field name="start_date"/>
                            <field name="days"/>
                            <field name="due_date"/>
                            <field name="price"/>
                            <field name="currency_id" invisible="1"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="loan_action" model="ir.actions.act_window">
        <field name="name">Loans</field>
        <field name="res_model">workshop.loan</field>
        <field name="view_mode">list,form</field>
    </record>

    <record id="extension_form" model="ir.ui.view">
        <field name="name">workshop.extension.form</field>
        <field name="model">workshop.extension</field>
        <field name="arch" type="xml">
            <form>
                <group>
                    <field name="loan_ids" widget="many2many_tags"/>
                    <field name="days"/>
                </group>
                <footer>
                    <button name="action_apply" type="object" string="Extend" class="btn-primary"/>
                    <button special="cancel" string="Cancel"/>
                </footer>
            </form>
        </field>
    </record>

    <record id="extension_action" model="ir.actions.act_window">
        <field name="name">Extend</field>
        <field name="res_model">workshop.extension</field>
        <field name="view_mode">form</field>
        <field name="target">new</field>
        <field name="binding_model_id" ref="model_workshop_loan"/>
    </record>
</odoo>
