<odoo>
    <record id="view_move_form" model="ir.ui.view">
        <field name="name">account.move.form</field>
        <field name="model">account.move</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="action_post" type="object" string="Confirm" class="btn-primary" invisible="state != 'draft' or move_type == 'entry'" groups="account.group_account_invoice"/>
                    <button name="action_post" type="object" string="Post" class="btn-primary" invisible="state != 'draft' or move_type != 'entry'" groups="account.group_account_invoice"/>
                    <button name="action_register_payment" type="object" string="Pay" class="btn-primary" invisible="state != 'posted' or payment_state not in ('not_paid', 'partial') or move_type == 'entry'" groups="account.group_account_invoice"/>
                    <button name="action_invoice_sent" type="object" string="Send" invisible="state != 'posted' or journal_type != 'sale'" groups="account.group_account_invoice"/>
                    <button name="action_reverse" type="object" string="Credit Note" invisible="state != 'posted' or move_type not in ('out_invoice', 'in_invoice')" groups="account.group_account_invoice"/>
                    <button name="action_reverse" type="object" string="Reverse" invisible="state != 'posted' or move_type != 'entry'" groups="account.group_account_invoice"/>
                    <button name="button_cancel" type="object" string="Cancel" invisible="state != 'draft' or not id" groups="account.group_account_invoice"/>
                    <button name="button_draft" type="object" string="Reset to Draft" invisible="state == 'draft'" groups="account.group_account_invoice"/>
                    <field name="state" widget="statusbar" statusbar_visible="draft,posted"/>
                </header>
                <div class="alert alert-info" role="status" invisible="not invoice_has_outstanding" groups="account.group_account_invoice">
                    This partner has payments or credit notes that are not used yet.
                    <button name="action_apply_outstanding" type="object" string="Use them here" class="btn-link"/>
                </div>
                <sheet>
                    <div class="oe_button_box" name="button_box">
                        <button name="open_reconcile_view" type="object" class="oe_stat_button" icon="fa-money" invisible="not settlement_count" groups="account.group_account_invoice,account.group_account_readonly">
                            <field name="settlement_count" widget="statinfo" string="Payments and Credits"/>
                        </button>
                    </div>
                    <widget name="web_ribbon" title="Paid" invisible="payment_state != 'paid'"/>
                    <widget name="web_ribbon" title="Partial" bg_color="text-bg-warning" invisible="payment_state != 'partial'"/>
                    <widget name="web_ribbon" title="Reversed" bg_color="text-bg-secondary" invisible="payment_state != 'reversed'"/>
                    <field name="move_type" invisible="1"/>
                    <field name="journal_type" invisible="1"/>
                    <field name="company_currency_id" invisible="1"/>
                    <div class="oe_title">
                        <field name="type_name" class="text-muted"/>
                        <h1><field name="name" placeholder="Draft" readonly="posted_before or state != 'draft'"/></h1>
                    </div>
                    <group>
                        <group id="header_left_group">
                            <label for="partner_id" string="Customer" invisible="journal_type != 'sale'"/>
                            <label for="partner_id" string="Vendor" invisible="journal_type != 'purchase'"/>
                            <field name="partner_id" nolabel="1" invisible="move_type == 'entry'" readonly="state != 'draft'"/>
                            <field name="ref" readonly="state != 'draft'"/>
                            <field name="payment_reference" invisible="move_type == 'entry'" readonly="state != 'draft'"/>
                            <field name="reversed_entry_id" invisible="not reversed_entry_id"/>
                        </group>
                        <group id="header_right_group">
                            <field name="invoice_date" invisible="move_type == 'entry'" required="journal_type == 'purchase'" readonly="state != 'draft'"/>
                            <field name="date" string="Accounting Date" invisible="journal_type == 'sale'" required="1" readonly="state != 'draft'"/>
                            <field name="invoice_payment_term_id" invisible="move_type == 'entry'" readonly="state != 'draft'"/>
                            <field name="invoice_date_due" invisible="move_type == 'entry'" readonly="state != 'draft' or invoice_payment_term_id"/>
                            <field name="journal_id" domain="[('type', '=', journal_type)]" required="1" readonly="posted_before or state != 'draft'" options="{'no_create': True}"/>
                            <field name="currency_id" groups="base.group_multi_currency" invisible="move_type == 'entry'" readonly="state != 'draft'" options="{'no_create': True}"/>
                        </group>
                    </group>
                    <notebook>
                        <page id="invoice_tab" name="invoice_tab" string="Invoice Lines" invisible="move_type == 'entry'">
                            <field name="invoice_line_ids" widget="section_and_note_one2many" readonly="state != 'draft' or move_type == 'entry'">
                                <list editable="bottom" default_order="sequence, id">
                                    <control>
                                        <create name="add_line_control" string="Add a line"/>
                                        <create name="add_section_control" string="Add a section" context="{'default_display_type': 'line_section'}"/>
                                        <create name="add_note_control" string="Add a note" context="{'default_display_type': 'line_note'}"/>
                                    </control>
                                    <field name="sequence" widget="handle"/>
                                    <field name="display_type" column_invisible="1"/>
                                    <field name="product_id" optional="show"/>
                                    <field name="name" widget="section_and_note_text"/>
                                    <field name="account_id" groups="account.group_account_readonly" optional="show" options="{'no_create': True}"/>
                                    <field name="quantity"/>
                                    <field name="product_uom_id" groups="uom.group_uom" optional="show"/>
                                    <field name="price_unit" string="Price"/>
                                    <field name="discount" string="Disc. %%" optional="hide"/>
                                    <field name="tax_ids" widget="many2many_tags" domain="[('type_tax_use', '=', parent.journal_type), ('company_id', '=', parent.company_id)]" options="{'no_create': True}"/>
                                    <field name="currency_id" column_invisible="1"/>
                                    <field name="price_subtotal"/>
                                </list>
                            </field>
                            <group>
                                <group>
                                    <field name="narration" nolabel="1" colspan="2" placeholder="Terms and conditions"/>
                                </group>
                                <group class="oe_subtotal_footer">
                                    <field name="amount_untaxed"/>
                                    <field name="amount_tax"/>
                                    <field name="amount_total" class="oe_subtotal_footer_separator"/>
                                    <field name="amount_residual" invisible="state != 'posted'"/>
                                    <field name="tax_totals" invisible="1"/>
                                </group>
                            </group>
                        </page>
                        <page id="aml_tab" name="aml_tab" string="Journal Items" groups="account.group_account_readonly">
                            <field name="line_ids" readonly="state != 'draft' or move_type != 'entry'">
                                <list editable="bottom" default_order="sequence, id">
                                    <field name="account_id" required="1" options="{'no_create': True}"/>
                                    <field name="partner_id" optional="show"/>
                                    <field name="name"/>
                                    <field name="date_maturity" optional="hide"/>
                                    <field name="amount_currency" groups="base.group_multi_currency" optional="hide"/>
                                    <field name="currency_id" groups="base.group_multi_currency" optional="hide"/>
                                    <field name="tax_ids" widget="many2many_tags" optional="hide"/>
                                    <field name="company_currency_id" column_invisible="1"/>
                                    <field name="debit" sum="Debit"/>
                                    <field name="credit" sum="Credit"/>
                                    <field name="tax_tag_ids" widget="many2many_tags" optional="hide"/>
                                </list>
                            </field>
                        </page>
                        <page id="other_tab" name="other_info" string="Other Info">
                            <group id="other_tab_group">
                                <group name="sale_info_group" string="Invoice" invisible="move_type == 'entry'">
                                    <field name="invoice_user_id" widget="many2one_avatar_user"/>
                                    <field name="invoice_origin"/>
                                    <field name="partner_shipping_id" invisible="journal_type != 'sale'" readonly="state != 'draft'"/>
                                    <field name="delivery_date" readonly="state != 'draft'"/>
                                    <field name="partner_bank_id"/>
                                </group>
                                <group name="accounting_info_group" string="Accounting">
                                    <field name="fiscal_position_id" invisible="move_type == 'entry'" readonly="state != 'draft'"/>
                                    <field name="invoice_currency_rate" digits="[16, 6]" invisible="move_type == 'entry' or currency_id == company_currency_id" readonly="state != 'draft'"/>
                                    <field name="company_id" groups="base.group_multi_company" readonly="state != 'draft'"/>
                                </group>
                            </group>
                        </page>
                    </notebook>
                </sheet>
                <chatter/>
            </form>
        </field>
    </record>

    <record id="view_account_move_reversal" model="ir.ui.view">
        <field name="name">account.move.reversal.form</field>
        <field name="model">account.move.reversal</field>
        <field name="arch" type="xml">
            <form>
                <field name="move_ids" invisible="1"/>
                <group>
                    <field name="reason"/>
                    <field name="date"/>
                </group>
                <footer>
                    <button name="refund_moves" type="object" string="Reverse" class="btn-primary"/>
                    <button name="modify_moves" type="object" string="Reverse and Draft a Replacement"/>
                    <button special="cancel" string="Discard"/>
                </footer>
            </form>
        </field>
    </record>
</odoo>
