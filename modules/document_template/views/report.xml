<odoo>
    <template id="report_document_generated" name="Generated document">
        <t t-call="web.html_container">
            <t t-foreach="docs" t-as="o">
                <t t-call="web.external_layout">
                    <div class="page" t-field="o.body"/>
                </t>
            </t>
        </t>
    </template>

    <record id="report_document_generated_action" model="ir.actions.report">
        <field name="name">Document</field>
        <field name="model">document.generated</field>
        <field name="report_name">document_template.report_document_generated</field>
        <field name="print_report_name">object.name</field>
        <field name="attachment">object.name</field>
    </record>
</odoo>
