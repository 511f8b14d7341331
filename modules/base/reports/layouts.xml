<!-- The templates of Odoo's module `web`, which is built in. -->
<odoo>
    <template id="web.libraries" name="Shared style sheets" forcecreate="1">
        <link rel="stylesheet" href="/web/static/lib/bootstrap/dist/css/bootstrap.min.css"/>
        <link rel="stylesheet" href="/web/static/src/libs/fontawesome/css/font-awesome.min.css"/>
        <link rel="stylesheet" href="/base/static/src/css/older-classes.css"/>
    </template>

    <!-- Before Odoo 15, a module added to a bundle by inheriting the template of that name. -->
    <template id="web.report_assets_common" name="Styles of reports" forcecreate="1">
        <t t-call-assets="web.report_assets_common" t-js="false"/>
    </template>

    <template id="web.report_assets_pdf" name="Styles of PDF reports" forcecreate="1">
        <t t-call-assets="web.report_assets_pdf" t-js="false"/>
    </template>

    <template id="web.assets_frontend" name="Styles and scripts of pages" forcecreate="1">
        <t t-call-assets="web.assets_frontend"/>
    </template>

    <template id="report.style" name="CSS rules of reports" forcecreate="1"/>

    <template id="web.layout" name="Page" forcecreate="1">&lt;!DOCTYPE html&gt;
        <html t-att="html_data" t-att-lang="lang.replace('_', '-')">
            <head>
                <meta charset="utf-8"/>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <title t-out="title or res_company.name"/>
                <t t-out="head"/>
            </head>
            <body t-att-class="body_classname">
                <t t-out="0"/>
            </body>
        </html>
    </template>

    <template id="web.report_layout" name="Report page" forcecreate="1">&lt;!DOCTYPE html&gt;
        <html t-att-lang="lang.replace('_', '-')"
              t-att-data-report-margin-top="data_report_margin_top"
              t-att-data-report-margin-bottom="data_report_margin_bottom"
              t-att-data-report-header-spacing="data_report_header_spacing"
              t-att-data-report-dpi="data_report_dpi"
              t-att-data-report-landscape="data_report_landscape"
              t-att="html_data">
            <head>
                <meta charset="utf-8"/>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <title t-out="title or report_title"/>
                <t t-call="web.libraries"/>
                <link rel="stylesheet" href="/base/static/src/css/report.css"/>
                <t t-call="web.report_assets_common"/>
                <t t-if="report_type == 'pdf'" t-call="web.report_assets_pdf"/>
                <style><t t-call="report.style"/></style>
            </head>
            <body t-attf-class="o_body_{{ report_type or 'html' }}">
                <div id="wrapwrap">
                    <main>
                        <t t-out="0"/>
                    </main>
                </div>
            </body>
        </html>
    </template>

    <template id="web.html_container" name="Report container" forcecreate="1">
        <t t-call="web.report_layout">
            <t t-out="0"/>
        </t>
    </template>

    <template id="web.basic_layout" name="Layout without header and footer" forcecreate="1">
        <t t-call="web.html_container">
            <t t-set="o" t-value="o or doc"/>
            <div class="article" t-att-data-oe-model="o and o._name" t-att-data-oe-id="o and o.id">
                <t t-out="0"/>
            </div>
        </t>
    </template>

    <template id="web.address_layout" name="Addresses" forcecreate="1">
        <div t-if="address or information_block" class="address row mb-4">
            <div class="col-6" name="information_block"><t t-out="information_block"/></div>
            <div class="col-5 ms-auto" name="address"><t t-out="address"/></div>
        </div>
    </template>

    <template id="web.external_layout_standard" name="Letterhead" forcecreate="1">
        <div t-attf-class="header o_company_#{company.id}_layout" t-att-style="report_header_style">
            <div class="o_letterhead" t-attf-style="border-color: {{ company.primary_color or '#212529' }}">
                <div>
                    <img t-if="company.logo" class="o_company_logo" t-attf-src="/logo.png?company={{ company.id }}" alt="Logo"/>
                    <div t-else="" class="o_company_name" t-field="company.name"/>
                    <div class="o_company_tagline" name="moto" t-field="company.report_header"/>
                </div>
                <div class="o_company_address" name="company_address">
                    <div t-if="company.company_details" t-field="company.company_details"/>
                    <div t-else="" t-field="company.partner_id"
                         t-options="{'widget': 'contact', 'fields': ['name', 'address'] if company.logo else ['address']}"/>
                </div>
            </div>
        </div>
        <div t-attf-class="article o_report_layout_standard o_company_#{company.id}_layout"
             t-att-data-oe-model="o and o._name" t-att-data-oe-id="o and o.id" t-att-lang="lang.replace('_', '-')">
            <t t-call="web.address_layout"/>
            <h2 t-out="layout_document_title"/>
            <t t-out="0"/>
        </div>
        <div t-attf-class="footer o_standard_footer o_company_#{company.id}_layout">
            <div class="o_footer_content">
                <div name="financial_infos">
                    <div t-if="company.report_footer" t-field="company.report_footer"/>
                    <t t-else="" t-out="' · '.join(filter(None, [company.name, company.phone, company.email, company.website, company.vat]))"/>
                </div>
                <div t-if="report_type == 'pdf'" class="text-nowrap">Page <span class="page"/> / <span class="topage"/></div>
            </div>
        </div>
    </template>

    <template id="web.external_layout_boxed" inherit_id="web.external_layout_standard" primary="True" forcecreate="1">
        <xpath expr="//div[@t-att-data-oe-model]" position="attributes">
            <attribute name="t-attf-class">article o_report_layout_boxed o_company_#{company.id}_layout</attribute>
        </xpath>
    </template>

    <template id="web.external_layout_striped" inherit_id="web.external_layout_standard" primary="True" forcecreate="1">
        <xpath expr="//div[@t-att-data-oe-model]" position="attributes">
            <attribute name="t-attf-class">article o_report_layout_striped o_company_#{company.id}_layout</attribute>
        </xpath>
    </template>

    <template id="web.external_layout_bold" inherit_id="web.external_layout_standard" primary="True" forcecreate="1">
        <xpath expr="//div[@t-att-data-oe-model]" position="attributes">
            <attribute name="t-attf-class">article o_report_layout_bold o_company_#{company.id}_layout</attribute>
        </xpath>
    </template>

    <template id="web.external_layout" name="Layout for customers" forcecreate="1">
        <t t-set="o" t-value="o or doc"/>
        <t t-set="company" t-value="(company or company_id or (o and 'company_id' in o and o.company_id) or res_company).sudo()"/>
        <t t-call="{{ company.external_report_layout_id.id or 'web.external_layout_standard' }}">
            <t t-out="0"/>
        </t>
    </template>

    <template id="web.internal_layout" name="Layout for internal use" forcecreate="1">
        <t t-set="o" t-value="o or doc"/>
        <t t-set="company" t-value="(company or company_id or (o and 'company_id' in o and o.company_id) or res_company).sudo()"/>
        <div class="header">
            <div class="row o_internal_header">
                <div class="col-4" t-out="datetime.datetime.utcnow()" t-options="{'widget': 'datetime', 'hide_seconds': True}"/>
                <div class="col-4 text-center" t-field="company.name"/>
                <div t-if="report_type == 'pdf'" class="col-4 text-end"><span class="page"/> / <span class="topage"/></div>
            </div>
        </div>
        <div class="article" t-att-data-oe-model="o and o._name" t-att-data-oe-id="o and o.id">
            <t t-out="0"/>
        </div>
    </template>
</odoo>
