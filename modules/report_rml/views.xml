<odoo>
    <template id="document" name="RML document">
        <t t-call="web.html_container">
            <link rel="stylesheet" href="/report_rml/static/src/css/rml.css"/>
            <t t-foreach="stories" t-as="story">
                <t t-if="letterhead" t-call="web.external_layout"><t t-out="story['body']"/></t>
                <div t-else="" class="article o_rml_sheet o_first_page" t-att-style="sheet_style">
                    <div t-if="story['backdrop']" class="o_backdrop" t-out="story['backdrop']"/>
                    <t t-out="story['body']"/>
                </div>
            </t>
        </t>
    </template>

    <record id="report_form" model="ir.ui.view">
        <field name="model">ir.actions.report</field>
        <field name="inherit_id" ref="base.act_report_xml_view"/>
        <field name="arch" type="xml">
            <page name="values" position="after">
                <page name="rml" string="RML">
                    <group>
                        <field name="report_rml" readonly="1"/>
                        <field name="header"/>
                    </group>
                    <field name="report_rml_content" widget="code" options="{'mode': 'xml'}"/>
                </page>
            </page>
        </field>
    </record>
</odoo>
