<odoo>
    <record id="view_move_tree" model="ir.ui.view">
        <field name="name">account.move.list</field>
        <field name="model">account.move</field>
        <field name="arch" type="xml">
            <list decoration-info="state == 'draft'" decoration-muted="state == 'cancel'">
                <field name="date"/>
                <field name="name" decoration-bf="1"/>
                <field name="partner_id" optional="show"/>
                <field name="ref" optional="show"/>
                <field name="journal_id"/>
                <field name="company_id" groups="base.group_multi_company" optional="hide"/>
                <field name="company_currency_id" column_invisible="1"/>
                <field name="amount_total_signed" string="Total" sum="Total"/>
                <field name="state" widget="badge" decoration-info="state == 'draft'" decoration-success="state == 'posted'"/>
            </list>
        </field>
    </record>

    <record id="view_invoice_tree" model="ir.ui.view">
        <field name="name">account.move.view_invoice_tree</field>
        <field name="model">account.move</field>
        <field name="priority">20</field>
        <field name="arch" type="xml">
            <list decoration-info="state == 'draft'" decoration-muted="state == 'cancel'">
                <header>
                    <button name="action_post" type="object" string="Confirm" groups="account.group_account_invoice"/>
                    <button name="action_register_payment" type="object" string="Pay" groups="account.group_account_invoice"/>
                </header>
                <field name="name" decoration-bf="1"/>
                <field name="partner_id"/>
                <field name="invoice_date" string="Date" optional="show"/>
                <field name="invoice_date_due" optional="show"/>
                <field name="invoice_origin" optional="hide"/>
                <field name="ref" optional="hide"/>
                <field name="invoice_user_id" widget="many2one_avatar_user" optional="hide"/>
                <field name="company_id" groups="base.group_multi_company" optional="hide"/>
                <field name="company_currency_id" column_invisible="1"/>
                <field name="amount_untaxed_signed" string="Untaxed" sum="Untaxed" optional="show"/>
                <field name="amount_total_signed" string="Total" sum="Total" decoration-bf="1"/>
                <field name="amount_residual_signed" string="Amount Due" sum="Amount Due" optional="show"/>
                <field name="payment_state" string="Payment" widget="badge" invisible="state != 'posted'" decoration-success="payment_state == 'paid'" decoration-warning="payment_state == 'partial'" decoration-danger="payment_state == 'not_paid'"/>
                <field name="state" widget="badge" decoration-info="state == 'draft'" decoration-success="state == 'posted'"/>
            </list>
        </field>
    </record>

    <record id="view_out_invoice_tree" model="ir.ui.view">
        <field name="name">account.move.view_out_invoice_tree</field>
        <field name="model">account.move</field>
        <field name="inherit_id" ref="view_invoice_tree"/>
        <field name="mode">primary</field>
        <field name="priority">30</field>
        <field name="arch" type="xml">
            <field name="partner_id" position="attributes">
                <attribute name="string">Customer</attribute>
            </field>
        </field>
    </record>

    <record id="view_in_invoice_tree" model="ir.ui.view">
        <field name="name">account.move.view_in_invoice_tree</field>
        <field name="model">account.move</field>
        <field name="inherit_id" ref="view_invoice_tree"/>
        <field name="mode">primary</field>
        <field name="priority">30</field>
        <field name="arch" type="xml">
            <field name="partner_id" position="attributes">
                <attribute name="string">Vendor</attribute>
            </field>
        </field>
    </record>

    <record id="view_account_move_filter" model="ir.ui.view">
        <field name="name">account.move.search</field>
        <field name="model">account.move</field>
        <field name="arch" type="xml">
            <search>
                <field name="name" filter_domain="['|', '|', ('name', 'ilike', self), ('ref', 'ilike', self), ('invoice_origin', 'ilike', self)]"/>
                <field name="partner_id" operator="child_of"/>
                <field name="journal_id"/>
                <filter name="draft" string="Draft" domain="[('state', '=', 'draft')]"/>
                <filter name="posted" string="Posted" domain="[('state', '=', 'posted')]"/>
                <filter name="cancel" string="Cancelled" domain="[('state', '=', 'cancel')]"/>
                <separator/>
                <filter name="date" string="Date" date="date"/>
                <group string="Group By">
                    <filter name="partner" string="Partner" context="{'group_by': 'partner_id'}"/>
                    <filter name="by_journal" string="Journal" context="{'group_by': 'journal_id'}"/>
                    <filter name="status" string="Status" context="{'group_by': 'state'}"/>
                    <filter name="by_date" string="Month" context="{'group_by': 'date:month'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="view_account_invoice_filter" model="ir.ui.view">
        <field name="name">account.move.view_account_invoice_filter</field>
        <field name="model">account.move</field>
        <field name="inherit_id" ref="view_account_move_filter"/>
        <field name="mode">primary</field>
        <field name="priority">20</field>
        <field name="arch" type="xml">
            <filter name="date" position="before">
                <filter name="open" string="To Pay" domain="[('state', '=', 'posted'), ('payment_state', 'in', ('not_paid', 'partial'))]"/>
                <filter name="late" string="Overdue" domain="[('state', '=', 'posted'), ('payment_state', 'in', ('not_paid', 'partial')), ('invoice_date_due', '&lt;', context_today().strftime('%%Y-%%m-%%d'))]"/>
                <filter name="closed" string="Paid" domain="[('payment_state', '=', 'paid')]"/>
                <separator/>
            </filter>
        </field>
    </record>

    <record id="action_move_out_invoice_type" model="ir.actions.act_window">
        <field name="name">Invoices</field>
        <field name="res_model">account.move</field>
        <field name="view_mode">list,form</field>
        <field name="view_id" ref="view_out_invoice_tree"/>
        <field name="search_view_id" ref="view_account_invoice_filter"/>
        <field name="domain">[('move_type', '=', 'out_invoice')]</field>
        <field name="context">{'default_move_type': 'out_invoice'}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Create an invoice</p>
            <p>Confirm it to put it in the books, and then register its payment.</p>
        </field>
    </record>

    <record id="action_move_out_refund_type" model="ir.actions.act_window">
        <field name="name">Credit Notes</field>
        <field name="res_model">account.move</field>
        <field name="view_mode">list,form</field>
        <field name="view_id" ref="view_out_invoice_tree"/>
        <field name="search_view_id" ref="view_account_invoice_filter"/>
        <field name="domain">[('move_type', '=', 'out_refund')]</field>
        <field name="context">{'default_move_type': 'out_refund'}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No credit notes yet</p>
            <p>The easiest way to make one is the Credit Note button of an invoice.</p>
        </field>
    </record>

    <record id="action_move_in_invoice_type" model="ir.actions.act_window">
        <field name="name">Bills</field>
        <field name="res_model">account.move</field>
        <field name="view_mode">list,form</field>
        <field name="view_id" ref="view_in_invoice_tree"/>
        <field name="search_view_id" ref="view_account_invoice_filter"/>
        <field name="domain">[('move_type', '=', 'in_invoice')]</field>
        <field name="context">{'default_move_type': 'in_invoice'}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Enter a bill</p>
            <p>Record what you owe your vendors, and then register your payments.</p>
        </field>
    </record>

    <record id="action_move_in_refund_type" model="ir.actions.act_window">
        <field name="name">Refunds</field>
        <field name="res_model">account.move</field>
        <field name="view_mode">list,form</field>
        <field name="view_id" ref="view_in_invoice_tree"/>
        <field name="search_view_id" ref="view_account_invoice_filter"/>
        <field name="domain">[('move_type', '=', 'in_refund')]</field>
        <field name="context">{'default_move_type': 'in_refund'}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No refunds yet</p>
            <p>The easiest way to make one is the Credit Note button of a bill.</p>
        </field>
    </record>

    <record id="action_move_journal_line" model="ir.actions.act_window">
        <field name="name">Journal Entries</field>
        <field name="res_model">account.move</field>
        <field name="view_mode">list,form</field>
        <field name="view_id" ref="view_move_tree"/>
        <field name="context">{'default_move_type': 'entry'}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Create a journal entry</p>
            <p>Its debits and its credits must be equal.</p>
        </field>
    </record>
</odoo>
