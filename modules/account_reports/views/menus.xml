<odoo>
    <record id="action_account_report_bs" model="ir.actions.client">
        <field name="name">Balance Sheet</field>
        <field name="tag">account_report</field>
        <field name="context" eval="str({'report_id': ref('balance_sheet')})"/>
    </record>

    <record id="action_account_report_pl" model="ir.actions.client">
        <field name="name">Profit and Loss</field>
        <field name="tag">account_report</field>
        <field name="context" eval="str({'report_id': ref('profit_and_loss')})"/>
    </record>

    <record id="action_account_report_gt" model="ir.actions.client">
        <field name="name">Tax Report</field>
        <field name="tag">account_report</field>
        <field name="context" eval="str({'report_id': ref('account.generic_tax_report')})"/>
    </record>

    <menuitem id="menu_action_account_report_bs" action="action_account_report_bs" parent="account.menu_finance_reports" sequence="10"/>
    <menuitem id="menu_action_account_report_pl" action="action_account_report_pl" parent="account.menu_finance_reports" sequence="20"/>
    <menuitem id="menu_action_account_report_gt" action="action_account_report_gt" parent="account.menu_finance_reports" sequence="30"/>
    <menuitem id="menu_action_account_report_tree" action="action_account_report_tree" parent="account.account_account_menu" sequence="70"/>
</odoo>
