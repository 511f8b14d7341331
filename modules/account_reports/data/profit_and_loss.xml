<odoo>
    <record id="profit_and_loss" model="account.report">
        <field name="name">Profit and Loss</field>
        <field name="default_opening_date_filter">this_year</field>
        <field name="filter_journals" eval="True"/>
        <field name="column_ids">
            <record id="profit_and_loss_balance" model="account.report.column">
                <field name="name">Balance</field>
                <field name="expression_label">balance</field>
            </record>
        </field>
        <field name="line_ids">
            <record id="revenue" model="account.report.line">
                <field name="name">Revenue</field>
                <field name="code">REV</field>
                <field name="hierarchy_level">1</field>
                <field name="groupby">account_id</field>
                <field name="foldable" eval="True"/>
                <field name="domain_formula">-sum([('account_id.account_type', '=', 'income')])</field>
            </record>
            <record id="cost_of_revenue" model="account.report.line">
                <field name="name">Cost of Revenue</field>
                <field name="code">COS</field>
                <field name="hierarchy_level">1</field>
                <field name="groupby">account_id</field>
                <field name="foldable" eval="True"/>
                <field name="domain_formula">sum([('account_id.account_type', '=', 'expense_direct_cost')])</field>
            </record>
            <record id="gross_profit" model="account.report.line">
                <field name="name">Gross Profit</field>
                <field name="code">GRP</field>
                <field name="hierarchy_level">0</field>
                <field name="aggregation_formula">REV.balance - COS.balance</field>
            </record>
            <record id="operating_expenses" model="account.report.line">
                <field name="name">Operating Expenses</field>
                <field name="code">EXP</field>
                <field name="hierarchy_level">1</field>
                <field name="groupby">account_id</field>
                <field name="foldable" eval="True"/>
                <field name="domain_formula">sum([('account_id.account_type', '=', 'expense')])</field>
            </record>
            <record id="depreciation" model="account.report.line">
                <field name="name">Depreciation</field>
                <field name="code">DEP</field>
                <field name="hierarchy_level">1</field>
                <field name="groupby">account_id</field>
                <field name="foldable" eval="True"/>
                <field name="domain_formula">sum([('account_id.account_type', '=', 'expense_depreciation')])</field>
            </record>
            <record id="operating_profit" model="account.report.line">
                <field name="name">Operating Profit</field>
                <field name="code">INC</field>
                <field name="hierarchy_level">0</field>
                <field name="aggregation_formula">GRP.balance - EXP.balance - DEP.balance</field>
            </record>
            <record id="other_income" model="account.report.line">
                <field name="name">Other Income</field>
                <field name="code">OIN</field>
                <field name="hierarchy_level">1</field>
                <field name="groupby">account_id</field>
                <field name="foldable" eval="True"/>
                <field name="domain_formula">-sum([('account_id.account_type', '=', 'income_other')])</field>
            </record>
            <record id="net_profit" model="account.report.line">
                <field name="name">Net Profit</field>
                <field name="code">NEP</field>
                <field name="hierarchy_level">0</field>
                <field name="aggregation_formula">INC.balance + OIN.balance</field>
            </record>
        </field>
    </record>
</odoo>
