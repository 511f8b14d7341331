<odoo>
    <record id="tax_report_net" model="account.report.column">
        <field name="report_id" ref="account.generic_tax_report"/>
        <field name="name">Net</field>
        <field name="expression_label">net</field>
    </record>

    <record id="tax_report_tax" model="account.report.column">
        <field name="report_id" ref="account.generic_tax_report"/>
        <field name="name">Tax</field>
        <field name="expression_label">tax</field>
    </record>

    <record id="tax_sale" model="account.report.line">
        <field name="name">Sales</field>
        <field name="code">SALES</field>
        <field name="hierarchy_level">1</field>
        <field name="groupby">tax_line_id</field>
        <field name="report_id" ref="account.generic_tax_report"/>
        <field name="expression_ids">
            <record id="tax_sale_net" model="account.report.expression">
                <field name="label">net</field>
                <field name="engine">custom</field>
                <field name="formula">_report_custom_engine_sale_taxes</field>
                <field name="subformula">net</field>
            </record>
            <record id="tax_sale_tax" model="account.report.expression">
                <field name="label">tax</field>
                <field name="engine">custom</field>
                <field name="formula">_report_custom_engine_sale_taxes</field>
                <field name="subformula">tax</field>
            </record>
        </field>
    </record>

    <record id="tax_purchase" model="account.report.line">
        <field name="name">Purchases</field>
        <field name="code">PURCHASES</field>
        <field name="hierarchy_level">1</field>
        <field name="groupby">tax_line_id</field>
        <field name="report_id" ref="account.generic_tax_report"/>
        <field name="expression_ids">
            <record id="tax_purchase_net" model="account.report.expression">
                <field name="label">net</field>
                <field name="engine">custom</field>
                <field name="formula">_report_custom_engine_purchase_taxes</field>
                <field name="subformula">net</field>
            </record>
            <record id="tax_purchase_tax" model="account.report.expression">
                <field name="label">tax</field>
                <field name="engine">custom</field>
                <field name="formula">_report_custom_engine_purchase_taxes</field>
                <field name="subformula">tax</field>
            </record>
        </field>
    </record>

    <record id="tax_due" model="account.report.line">
        <field name="name">Tax to Pay</field>
        <field name="code">DUE</field>
        <field name="hierarchy_level">0</field>
        <field name="report_id" ref="account.generic_tax_report"/>
        <field name="expression_ids">
            <record id="tax_due_tax" model="account.report.expression">
                <field name="label">tax</field>
                <field name="engine">aggregation</field>
                <field name="formula">SALES.tax - PURCHASES.tax</field>
            </record>
        </field>
    </record>
</odoo>
