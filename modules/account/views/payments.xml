<odoo>
    <record id="view_account_payment_tree" model="ir.ui.view">
        <field name="name">account.payment.list</field>
        <field name="model">account.payment</field>
        <field name="arch" type="xml">
            <list decoration-info="state == 'draft'" decoration-muted="state == 'canceled'">
                <field name="date"/>
                <field name="name" decoration-bf="1"/>
                <field name="partner_id"/>
                <field name="journal_id"/>
                <field name="memo" optional="show"/>
                <field name="payment_type" optional="show"/>
                <field name="currency_id" column_invisible="1"/>
                <field name="amount"/>
                <field name="state" widget="badge" decoration-info="state == 'draft'" decoration-success="state == 'paid'"/>
            </list>
        </field>
    </record>

    <record id="view_account_payment_form" model="ir.ui.view">
        <field name="name">account.payment.form</field>
        <field name="model">account.payment</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="action_post" type="object" string="Confirm" class="btn-primary" invisible="state != 'draft'"/>
                    <button name="action_cancel" type="object" string="Cancel" invisible="state != 'draft' or not id"/>
                    <button name="action_draft" type="object" string="Reset to Draft" invisible="state == 'draft'"/>
                    <field name="state" widget="statusbar" statusbar_visible="draft,paid"/>
                </header>
                <sheet>
                    <div class="oe_button_box" name="button_box">
                        <button name="button_open_invoices" type="object" class="oe_stat_button" icon="fa-file-text-o" string="Paid Documents" invisible="not reconciled_invoice_ids and not reconciled_bill_ids"/>
                        <button name="button_open_journal_entry" type="object" class="oe_stat_button" icon="fa-book" string="Journal Entry" invisible="not move_id"/>
                    </div>
                    <div class="oe_title">
                        <h1><field name="display_name"/></h1>
                    </div>
                    <group name="main_group">
                        <group name="group1">
                            <field name="payment_type" widget="radio" options="{'horizontal': true}" readonly="state != 'draft'"/>
                            <field name="partner_type" invisible="1"/>
                            <field name="partner_id" readonly="state != 'draft'"/>
                            <field name="amount" readonly="state != 'draft'"/>
                            <field name="currency_id" groups="base.group_multi_currency" readonly="state != 'draft'"/>
                        </group>
                        <group name="group2">
                            <field name="date" readonly="state != 'draft'"/>
                            <field name="journal_id" readonly="state != 'draft'"/>
                            <field name="memo" readonly="state != 'draft'"/>
                        </group>
                    </group>
                </sheet>
                <chatter/>
            </form>
        </field>
    </record>

    <record id="view_account_payment_search" model="ir.ui.view">
        <field name="name">account.payment.search</field>
        <field name="model">account.payment</field>
        <field name="arch" type="xml">
            <search>
                <field name="name" filter_domain="['|', ('name', 'ilike', self), ('memo', 'ilike', self)]"/>
                <field name="partner_id"/>
                <filter name="state_draft" string="Draft" domain="[('state', '=', 'draft')]"/>
                <filter name="unused" string="Not Fully Used" domain="[('state', '=', 'paid'), ('is_reconciled', '=', False)]"/>
                <separator/>
                <filter name="date" string="Date" date="date"/>
                <group string="Group By">
                    <filter name="partner" string="Partner" context="{'group_by': 'partner_id'}"/>
                    <filter name="journal" string="Journal" context="{'group_by': 'journal_id'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="action_account_payments" model="ir.actions.act_window">
        <field name="name">Customer Payments</field>
        <field name="res_model">account.payment</field>
        <field name="view_mode">list,form</field>
        <field name="domain">[('partner_type', '=', 'customer')]</field>
        <field name="context">{'default_partner_type': 'customer', 'default_payment_type': 'inbound'}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No payments yet</p>
            <p>Use the Pay button of an invoice, or record here a payment that has no invoice yet.</p>
        </field>
    </record>

    <record id="action_account_payments_payable" model="ir.actions.act_window">
        <field name="name">Vendor Payments</field>
        <field name="res_model">account.payment</field>
        <field name="view_mode">list,form</field>
        <field name="domain">[('partner_type', '=', 'supplier')]</field>
        <field name="context">{'default_partner_type': 'supplier', 'default_payment_type': 'outbound'}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No payments yet</p>
            <p>Use the Pay button of an invoice, or record here a payment that has no invoice yet.</p>
        </field>
    </record>

    <record id="view_account_payment_register_form" model="ir.ui.view">
        <field name="name">account.payment.register.form</field>
        <field name="model">account.payment.register</field>
        <field name="arch" type="xml">
            <form>
                <field name="line_ids" invisible="1"/>
                <field name="can_edit_wizard" invisible="1"/>
                <group>
                    <group name="group1">
                        <field name="journal_id" options="{'no_create': True}"/>
                        <field name="payment_date"/>
                        <field name="group_payment" invisible="can_edit_wizard and not group_payment"/>
                    </group>
                    <group name="group2">
                        <field name="amount" readonly="not can_edit_wizard"/>
                        <field name="currency_id" groups="base.group_multi_currency"/>
                        <field name="communication" invisible="not can_edit_wizard"/>
                    </group>
                </group>
                <group name="group3" invisible="not payment_difference or not can_edit_wizard">
                    <field name="payment_difference"/>
                    <field name="payment_difference_handling" widget="radio"/>
                    <field name="reconcile_model_id" invisible="payment_difference_handling == 'open'" options="{'no_create': True}"/>
                    <field name="writeoff_account_id" invisible="payment_difference_handling == 'open'" options="{'no_create': True}"/>
                    <field name="writeoff_label" invisible="payment_difference_handling == 'open' or not writeoff_account_id"/>
                </group>
                <footer>
                    <button name="action_create_payments" type="object" string="Create Payment" class="btn-primary"/>
                    <button special="cancel" string="Discard"/>
                </footer>
            </form>
        </field>
    </record>

    <record id="view_payment_term_tree" model="ir.ui.view">
        <field name="name">account.payment.term.list</field>
        <field name="model">account.payment.term</field>
        <field name="arch" type="xml">
            <list>
                <field name="sequence" widget="handle"/>
                <field name="name"/>
            </list>
        </field>
    </record>

    <record id="view_payment_term_form" model="ir.ui.view">
        <field name="name">account.payment.term.form</field>
        <field name="model">account.payment.term</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <div class="oe_title">
                        <h1><field name="name" placeholder="e.g. 30 Days"/></h1>
                    </div>
                    <field name="line_ids">
                        <list editable="bottom">
                            <field name="value_amount"/>
                            <field name="value"/>
                            <field name="nb_days"/>
                            <field name="delay_type"/>
                        </list>
                    </field>
                    <group>
                        <field name="note"/>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="action_payment_term_form" model="ir.actions.act_window">
        <field name="name">Payment Terms</field>
        <field name="res_model">account.payment.term</field>
        <field name="view_mode">list,form</field>
    </record>

    <record id="view_account_reconcile_model_form" model="ir.ui.view">
        <field name="name">account.reconcile.model.form</field>
        <field name="model">account.reconcile.model</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <div class="oe_title">
                        <h1><field name="name" placeholder="e.g. Bank Fees"/></h1>
                    </div>
                    <field name="line_ids">
                        <list editable="bottom">
                            <field name="sequence" widget="handle"/>
                            <field name="account_id" required="1"/>
                            <field name="amount_type"/>
                            <field name="amount"/>
                            <field name="tax_ids" widget="many2many_tags"/>
                            <field name="label"/>
                        </list>
                    </field>
                </sheet>
            </form>
        </field>
    </record>

    <record id="action_account_reconcile_model" model="ir.actions.act_window">
        <field name="name">Reconciliation Models</field>
        <field name="res_model">account.reconcile.model</field>
        <field name="view_mode">list,form</field>
    </record>
</odoo>
