<odoo>
    <record id="generic_coa" model="account.chart.template">
        <field name="name">Generic Chart of Accounts</field>
        <field name="bank_account_code_prefix">1014</field>
        <field name="cash_account_code_prefix">1015</field>
    </record>
</odoo>
