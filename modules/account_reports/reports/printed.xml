<odoo>
    <template id="report_financial">
        <t t-call="web.html_container">
            <t t-foreach="docs" t-as="o">
                <t t-set="table" t-value="o.get_report_information(data.get('options'))"/>
                <t t-call="web.internal_layout">
                    <div class="page">
                        <h2 t-out="table['name']"/>
                        <p t-if="table['drafts']" class="text-muted">Draft entries are included.</p>
                        <table class="table table-sm">
                            <thead>
                                <tr>
                                    <th/>
                                    <th t-foreach="table['periods']" t-as="period" class="text-end" t-att-colspan="len(table['columns'])" t-out="period['name']"/>
                                </tr>
                                <tr t-if="len(table['columns']) > 1">
                                    <th/>
                                    <th t-foreach="table['columns'] * len(table['periods'])" t-as="column" class="text-end" t-out="column"/>
                                </tr>
                            </thead>
                            <tbody>
                                <tr t-foreach="table['rows']" t-as="row" t-att-class="'fw-bold table-light' if row['level'] == 0 else row['is_group'] and 'text-muted'" t-att-style="row['new_page'] and 'break-before: page'">
                                    <td t-attf-style="padding-left: {{ 4 + row['level'] * 9 }}px" t-out="row['name']"/>
                                    <td t-foreach="row['cells']" t-as="cell" class="text-end text-nowrap" t-out="cell['text']"/>
                                </tr>
                            </tbody>
                        </table>
                    </div>
                </t>
            </t>
        </t>
    </template>

    <record id="action_report_financial" model="ir.actions.report">
        <field name="name">Financial Report</field>
        <field name="model">account.report</field>
        <field name="report_type">qweb-pdf</field>
        <field name="report_name">account_reports.report_financial</field>
        <field name="print_report_name">object.name</field>
    </record>
</odoo>
