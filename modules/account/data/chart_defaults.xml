<odoo>
    <record id="generic_coa" model="account.chart.template">
        <field name="property_account_receivable_id" ref="receivable"/>
        <field name="property_account_payable_id" ref="payable"/>
        <field name="property_account_income_categ_id" ref="income"/>
        <field name="property_account_expense_categ_id" ref="expense"/>
        <field name="income_currency_exchange_account_id" ref="income_currency_exchange"/>
        <field name="expense_currency_exchange_account_id" ref="expense_currency_exchange"/>
        <field name="transfer_account_id" ref="transfer"/>
    </record>

    <record id="sale_tax_template" model="account.tax.template">
        <field name="chart_template_id" ref="generic_coa"/>
        <field name="name">15%</field>
        <field name="invoice_label">Tax 15%</field>
        <field name="type_tax_use">sale</field>
        <field name="amount">15</field>
        <field name="account_id" ref="tax_received"/>
        <field name="refund_account_id" ref="tax_received"/>
    </record>

    <record id="purchase_tax_template" model="account.tax.template">
        <field name="chart_template_id" ref="generic_coa"/>
        <field name="name">15%</field>
        <field name="invoice_label">Tax 15%</field>
        <field name="type_tax_use">purchase</field>
        <field name="amount">15</field>
        <field name="account_id" ref="tax_paid"/>
        <field name="refund_account_id" ref="tax_paid"/>
    </record>

    <record id="bank_fees" model="account.reconcile.model.template">
        <field name="chart_template_id" ref="generic_coa"/>
        <field name="name">Bank Fees</field>
        <field name="account_id" ref="expense_finance"/>
    </record>

    <function model="account.chart.template" name="_load_missing"/>
</odoo>
