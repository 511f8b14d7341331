<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <template id="report_brochure" name="Brochure">
        <t t-call="web.html_container">
            <t t-foreach="docs" t-as="property">
                <t t-call="web.external_layout">
                    <div class="page">
                        <div class="text-uppercase text-secondary">For sale</div>
                        <h1 t-field="property.x_name"/>
                        <t t-call="estate.property_price"/>
                        <p class="mt-2">
                            <span t-foreach="property.x_property_tag_ids" t-as="tag" class="badge text-bg-secondary me-1" t-out="tag.x_name"/>
                        </p>
                        <div class="my-4" t-field="property.x_description"/>
                        <div class="row">
                            <div class="col-8">
                                <t t-call="estate.property_facts"/>
                            </div>
                            <div class="col-4 text-center">
                                <t t-if="property.x_api_published">
                                    <div t-out="'%s/actions/property/%s' % (web_base_url, property.id)"
                                         t-options="{'widget': 'barcode', 'symbology': 'QR', 'width': 160, 'height': 160}"/>
                                    <p>Scan to make an offer</p>
                                </t>
                                <div t-if="property.x_user_id">
                                    <strong>Your agent</strong>
                                    <div t-field="property.x_user_id.partner_id" t-options="{'widget': 'contact', 'fields': ['name', 'phone', 'email']}"/>
                                </div>
                            </div>
                        </div>
                    </div>
                </t>
            </t>
        </t>
    </template>

    <record id="action_report_brochure" model="ir.actions.report">
        <field name="name">Brochure</field>
        <field name="model">x_estate.property</field>
        <field name="report_type">qweb-pdf</field>
        <field name="report_name">estate.report_brochure</field>
        <field name="print_report_name">'Brochure - %s' % object.x_name</field>
        <field name="binding_model_id" ref="model_property"/>
    </record>
</odoo>
