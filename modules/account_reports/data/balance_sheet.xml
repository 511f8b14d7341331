<odoo>
    <record id="balance_sheet" model="account.report">
        <field name="name">Balance Sheet</field>
        <field name="default_opening_date_filter">today</field>
        <field name="filter_date_range" eval="False"/>
        <field name="column_ids">
            <record id="balance_sheet_balance" model="account.report.column">
                <field name="name">Balance</field>
                <field name="expression_label">balance</field>
            </record>
        </field>
        <field name="line_ids">
            <record id="assets" model="account.report.line">
                <field name="name">Assets</field>
                <field name="code">TA</field>
                <field name="hierarchy_level">0</field>
                <field name="aggregation_formula">sum_children</field>
                <field name="children_ids">
                    <record id="current_assets" model="account.report.line">
                        <field name="name">Current Assets</field>
                        <field name="code">CA</field>
                        <field name="hierarchy_level">1</field>
                        <field name="aggregation_formula">sum_children</field>
                        <field name="children_ids">
                            <record id="bank" model="account.report.line">
                                <field name="name">Bank and Cash</field>
                                <field name="code">BA</field>
                                <field name="hierarchy_level">3</field>
                                <field name="groupby">account_id</field>
                                <field name="foldable" eval="True"/>
                                <field name="expression_ids">
                                    <record id="bank_balance" model="account.report.expression">
                                        <field name="label">balance</field>
                                        <field name="engine">domain</field>
                                        <field name="formula">[('account_id.account_type', '=', 'asset_cash')]</field>
                                        <field name="subformula">sum</field>
                                        <field name="date_scope">from_beginning</field>
                                    </record>
                                </field>
                            </record>
                            <record id="receivables" model="account.report.line">
                                <field name="name">Receivables</field>
                                <field name="code">REC</field>
                                <field name="hierarchy_level">3</field>
                                <field name="groupby">account_id</field>
                                <field name="foldable" eval="True"/>
                                <field name="expression_ids">
                                    <record id="receivables_balance" model="account.report.expression">
                                        <field name="label">balance</field>
                                        <field name="engine">domain</field>
                                        <field name="formula">[('account_id.account_type', '=', 'asset_receivable')]</field>
                                        <field name="subformula">sum</field>
                                        <field name="date_scope">from_beginning</field>
                                    </record>
                                </field>
                            </record>
                            <record id="other_current_assets" model="account.report.line">
                                <field name="name">Other Current Assets</field>
                                <field name="code">CAS</field>
                                <field name="hierarchy_level">3</field>
                                <field name="groupby">account_id</field>
                                <field name="foldable" eval="True"/>
                                <field name="expression_ids">
                                    <record id="other_current_assets_balance" model="account.report.expression">
                                        <field name="label">balance</field>
                                        <field name="engine">domain</field>
                                        <field name="formula">[('account_id.account_type', '=', 'asset_current')]</field>
                                        <field name="subformula">sum</field>
                                        <field name="date_scope">from_beginning</field>
                                    </record>
                                </field>
                            </record>
                            <record id="prepayments" model="account.report.line">
                                <field name="name">Prepayments</field>
                                <field name="code">PRE</field>
                                <field name="hierarchy_level">3</field>
                                <field name="groupby">account_id</field>
                                <field name="foldable" eval="True"/>
                                <field name="expression_ids">
                                    <record id="prepayments_balance" model="account.report.expression">
                                        <field name="label">balance</field>
                                        <field name="engine">domain</field>
                                        <field name="formula">[('account_id.account_type', '=', 'asset_prepayments')]</field>
                                        <field name="subformula">sum</field>
                                        <field name="date_scope">from_beginning</field>
                                    </record>
                                </field>
                            </record>
                        </field>
                    </record>
                    <record id="fixed_assets" model="account.report.line">
                        <field name="name">Fixed Assets</field>
                        <field name="code">FA</field>
                        <field name="hierarchy_level">1</field>
                        <field name="groupby">account_id</field>
                        <field name="foldable" eval="True"/>
                        <field name="expression_ids">
                            <record id="fixed_assets_balance" model="account.report.expression">
                                <field name="label">balance</field>
                                <field name="engine">domain</field>
                                <field name="formula">[('account_id.account_type', '=', 'asset_fixed')]</field>
                                <field name="subformula">sum</field>
                                <field name="date_scope">from_beginning</field>
                            </record>
                        </field>
                    </record>
                    <record id="non_current_assets" model="account.report.line">
                        <field name="name">Other Non-current Assets</field>
                        <field name="code">PNCA</field>
                        <field name="hierarchy_level">1</field>
                        <field name="groupby">account_id</field>
                        <field name="foldable" eval="True"/>
                        <field name="expression_ids">
                            <record id="non_current_assets_balance" model="account.report.expression">
                                <field name="label">balance</field>
                                <field name="engine">domain</field>
                                <field name="formula">[('account_id.account_type', '=', 'asset_non_current')]</field>
                                <field name="subformula">sum</field>
                                <field name="date_scope">from_beginning</field>
                            </record>
                        </field>
                    </record>
                </field>
            </record>
            <record id="liabilities" model="account.report.line">
                <field name="name">Liabilities</field>
                <field name="code">L</field>
                <field name="hierarchy_level">0</field>
                <field name="aggregation_formula">sum_children</field>
                <field name="children_ids">
                    <record id="current_liabilities" model="account.report.line">
                        <field name="name">Current Liabilities</field>
                        <field name="code">CL</field>
                        <field name="hierarchy_level">1</field>
                        <field name="aggregation_formula">sum_children</field>
                        <field name="children_ids">
                            <record id="payables" model="account.report.line">
                                <field name="name">Payables</field>
                                <field name="code">CL2</field>
                                <field name="hierarchy_level">3</field>
                                <field name="groupby">account_id</field>
                                <field name="foldable" eval="True"/>
                                <field name="expression_ids">
                                    <record id="payables_balance" model="account.report.expression">
                                        <field name="label">balance</field>
                                        <field name="engine">domain</field>
                                        <field name="formula">[('account_id.account_type', '=', 'liability_payable')]</field>
                                        <field name="subformula">-sum</field>
                                        <field name="date_scope">from_beginning</field>
                                    </record>
                                </field>
                            </record>
                            <record id="other_current_liabilities" model="account.report.line">
                                <field name="name">Other Current Liabilities</field>
                                <field name="code">CL1</field>
                                <field name="hierarchy_level">3</field>
                                <field name="groupby">account_id</field>
                                <field name="foldable" eval="True"/>
                                <field name="expression_ids">
                                    <record id="other_current_liabilities_balance" model="account.report.expression">
                                        <field name="label">balance</field>
                                        <field name="engine">domain</field>
                                        <field name="formula">[('account_id.account_type', 'in', ('liability_current', 'liability_credit_card'))]</field>
                                        <field name="subformula">-sum</field>
                                        <field name="date_scope">from_beginning</field>
                                    </record>
                                </field>
                            </record>
                        </field>
                    </record>
                    <record id="non_current_liabilities" model="account.report.line">
                        <field name="name">Non-current Liabilities</field>
                        <field name="code">NL</field>
                        <field name="hierarchy_level">1</field>
                        <field name="groupby">account_id</field>
                        <field name="foldable" eval="True"/>
                        <field name="expression_ids">
                            <record id="non_current_liabilities_balance" model="account.report.expression">
                                <field name="label">balance</field>
                                <field name="engine">domain</field>
                                <field name="formula">[('account_id.account_type', '=', 'liability_non_current')]</field>
                                <field name="subformula">-sum</field>
                                <field name="date_scope">from_beginning</field>
                            </record>
                        </field>
                    </record>
                </field>
            </record>
            <record id="equity" model="account.report.line">
                <field name="name">Equity</field>
                <field name="code">EQ</field>
                <field name="hierarchy_level">0</field>
                <field name="aggregation_formula">sum_children</field>
                <field name="children_ids">
                    <record id="capital" model="account.report.line">
                        <field name="name">Capital and Reserves</field>
                        <field name="code">RETAINED_EARNINGS</field>
                        <field name="hierarchy_level">1</field>
                        <field name="groupby">account_id</field>
                        <field name="foldable" eval="True"/>
                        <field name="expression_ids">
                            <record id="capital_balance" model="account.report.expression">
                                <field name="label">balance</field>
                                <field name="engine">domain</field>
                                <field name="formula">[('account_id.account_type', '=', 'equity')]</field>
                                <field name="subformula">-sum</field>
                                <field name="date_scope">from_beginning</field>
                            </record>
                        </field>
                    </record>
                    <record id="earlier_earnings" model="account.report.line">
                        <field name="name">Earnings of Earlier Years</field>
                        <field name="code">PREV_YEAR_EARNINGS</field>
                        <field name="hierarchy_level">1</field>
                        <field name="expression_ids">
                            <record id="earlier_earnings_all_years" model="account.report.expression">
                                <field name="label">all_years</field>
                                <field name="engine">domain</field>
                                <field name="formula">['|', ('account_id.internal_group', 'in', ('income', 'expense')), ('account_id.account_type', '=', 'equity_unaffected')]</field>
                                <field name="subformula">-sum</field>
                                <field name="date_scope">from_beginning</field>
                            </record>
                            <record id="earlier_earnings_balance" model="account.report.expression">
                                <field name="label">balance</field>
                                <field name="engine">aggregation</field>
                                <field name="formula">PREV_YEAR_EARNINGS.all_years - CURR_YEAR_EARNINGS.balance</field>
                            </record>
                        </field>
                    </record>
                    <record id="current_earnings" model="account.report.line">
                        <field name="name">Earnings of This Year</field>
                        <field name="code">CURR_YEAR_EARNINGS</field>
                        <field name="hierarchy_level">1</field>
                        <field name="expression_ids">
                            <record id="current_earnings_balance" model="account.report.expression">
                                <field name="label">balance</field>
                                <field name="engine">aggregation</field>
                                <field name="formula">NEP.balance</field>
                                <field name="subformula">cross_report(account_reports.profit_and_loss)</field>
                                <field name="date_scope">from_fiscalyear</field>
                            </record>
                        </field>
                    </record>
                </field>
            </record>
            <record id="liabilities_and_equity" model="account.report.line">
                <field name="name">Liabilities and Equity</field>
                <field name="code">LE</field>
                <field name="hierarchy_level">0</field>
                <field name="aggregation_formula">L.balance + EQ.balance</field>
            </record>
        </field>
    </record>
</odoo>
