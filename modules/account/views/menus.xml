<odoo>
    <menuitem id="menu_finance" name="Accounting" sequence="40" groups="account.group_account_invoice,account.group_account_readonly" web_icon="fa fa-book,#ffffff,#7a4fb0">
        <menuitem id="menu_finance_receivables" name="Customers" sequence="10">
            <menuitem id="menu_action_move_out_invoice_type" action="action_move_out_invoice_type" sequence="10"/>
            <menuitem id="menu_action_move_out_refund_type" action="action_move_out_refund_type" sequence="20"/>
            <menuitem id="menu_action_account_payments_receivable" name="Payments" action="action_account_payments" sequence="30"/>
            <menuitem id="product_product_menu_sellable" action="product.product_template_action" sequence="40"/>
            <menuitem id="menu_account_customer" action="res_partner_action_customer" sequence="50"/>
        </menuitem>
        <menuitem id="menu_finance_payables" name="Vendors" sequence="20">
            <menuitem id="menu_action_move_in_invoice_type" action="action_move_in_invoice_type" sequence="10"/>
            <menuitem id="menu_action_move_in_refund_type" action="action_move_in_refund_type" sequence="20"/>
            <menuitem id="menu_action_account_payments_payable" name="Payments" action="action_account_payments_payable" sequence="30"/>
            <menuitem id="menu_account_supplier" action="res_partner_action_supplier" sequence="50"/>
        </menuitem>
        <menuitem id="menu_finance_entries" name="Books" sequence="30" groups="group_account_readonly">
            <menuitem id="menu_action_move_journal_line_form" action="action_move_journal_line" sequence="10"/>
            <menuitem id="menu_action_account_moves_all" action="action_account_moves_all" sequence="20"/>
        </menuitem>
        <menuitem id="menu_finance_reports" name="Reporting" sequence="40" groups="group_account_readonly"/>
        <menuitem id="menu_finance_configuration" name="Configuration" sequence="50" groups="group_account_manager">
            <menuitem id="menu_account_config" action="base.res_config_setting_act_window" sequence="1" groups="base.group_system"/>
            <menuitem id="account_account_menu" name="Accounting" sequence="10">
                <menuitem id="menu_action_account_form" action="action_account_form" sequence="10"/>
                <menuitem id="menu_action_tax_form" action="action_tax_form" sequence="20"/>
                <menuitem id="menu_action_account_journal_form" action="action_account_journal_form" sequence="30"/>
                <menuitem id="menu_action_account_fiscal_position_form" action="action_account_fiscal_position_form" sequence="40"/>
                <menuitem id="menu_action_currency_form" action="base.action_currency_form" sequence="50"/>
                <menuitem id="menu_action_account_chart_template_form" action="action_account_chart_template_form" sequence="60"/>
            </menuitem>
            <menuitem id="account_invoicing_menu" name="Invoicing" sequence="20">
                <menuitem id="menu_action_payment_term_form" action="action_payment_term_form" sequence="10"/>
                <menuitem id="action_account_reconcile_model_menu" action="action_account_reconcile_model" sequence="20"/>
            </menuitem>
        </menuitem>
    </menuitem>
</odoo>
