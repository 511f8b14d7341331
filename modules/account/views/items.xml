<odoo>
    <record id="view_move_line_tree" model="ir.ui.view">
        <field name="name">account.move.line.list</field>
        <field name="model">account.move.line</field>
        <field name="arch" type="xml">
            <list create="0" delete="0" decoration-info="parent_state == 'draft'">
                <header>
                    <button name="reconcile" type="object" string="Reconcile" groups="account.group_account_user"/>
                    <button name="remove_move_reconcile" type="object" string="Undo Reconciliation" groups="account.group_account_user"/>
                </header>
                <field name="date"/>
                <field name="move_id"/>
                <field name="journal_id" optional="hide"/>
                <field name="account_id"/>
                <field name="partner_id" optional="show"/>
                <field name="name" optional="show"/>
                <field name="tax_tag_ids" widget="many2many_tags" optional="hide"/>
                <field name="date_maturity" optional="hide"/>
                <field name="currency_id" column_invisible="1"/>
                <field name="company_currency_id" column_invisible="1"/>
                <field name="amount_currency" groups="base.group_multi_currency" optional="hide"/>
                <field name="debit" sum="Debit"/>
                <field name="credit" sum="Credit"/>
                <field name="balance" sum="Balance" optional="hide"/>
                <field name="amount_residual" sum="Residual" optional="hide"/>
                <field name="parent_state" column_invisible="1"/>
            </list>
        </field>
    </record>

    <record id="view_move_line_form" model="ir.ui.view">
        <field name="name">account.move.line.form</field>
        <field name="model">account.move.line</field>
        <field name="arch" type="xml">
            <form create="0" edit="0" delete="0">
                <sheet>
                    <group>
                        <group>
                            <field name="move_id"/>
                            <field name="name"/>
                            <field name="account_id"/>
                            <field name="partner_id"/>
                            <field name="date"/>
                            <field name="date_maturity"/>
                        </group>
                        <group>
                            <field name="company_currency_id" invisible="1"/>
                            <field name="debit"/>
                            <field name="credit"/>
                            <field name="amount_residual"/>
                            <field name="tax_ids" widget="many2many_tags"/>
                            <field name="tax_tag_ids" widget="many2many_tags"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_move_line_pivot" model="ir.ui.view">
        <field name="name">account.move.line.pivot</field>
        <field name="model">account.move.line</field>
        <field name="arch" type="xml">
            <pivot>
                <field name="account_id" type="row"/>
                <field name="debit" type="measure"/>
                <field name="credit" type="measure"/>
                <field name="balance" type="measure"/>
            </pivot>
        </field>
    </record>

    <record id="view_account_move_line_filter" model="ir.ui.view">
        <field name="name">account.move.line.search</field>
        <field name="model">account.move.line</field>
        <field name="arch" type="xml">
            <search>
                <field name="name" string="Item" filter_domain="['|', ('name', 'ilike', self), ('move_name', 'ilike', self)]"/>
                <field name="account_id"/>
                <field name="partner_id" operator="child_of"/>
                <field name="journal_id"/>
                <filter name="posted" string="Posted" domain="[('parent_state', '=', 'posted')]"/>
                <filter name="unposted" string="Draft" domain="[('parent_state', '=', 'draft')]"/>
                <separator/>
                <filter name="unreconciled" string="Open" domain="[('amount_residual', '!=', 0)]"/>
                <separator/>
                <filter name="date" string="Date" date="date"/>
                <group string="Group By">
                    <filter name="group_by_account" string="Account" context="{'group_by': 'account_id'}"/>
                    <filter name="group_by_partner" string="Partner" context="{'group_by': 'partner_id'}"/>
                    <filter name="group_by_move" string="Journal Entry" context="{'group_by': 'move_id'}"/>
                    <filter name="groupby_date" string="Month" context="{'group_by': 'date:month'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="action_account_moves_all" model="ir.actions.act_window">
        <field name="name">Journal Items</field>
        <field name="res_model">account.move.line</field>
        <field name="view_mode">list,pivot,form</field>
        <field name="domain">[('display_type', 'not in', ('line_section', 'line_note'))]</field>
        <field name="context">{'search_default_posted': 1}</field>
    </record>
</odoo>
