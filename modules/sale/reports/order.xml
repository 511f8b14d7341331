<odoo>
    <template id="report_saleorder_document">
        <t t-call="web.external_layout">
            <t t-set="address">
                <div t-field="doc.partner_id" t-options="{'widget': 'contact', 'fields': ['name', 'address'], 'no_marker': True}"/>
                <div t-if="doc.partner_id.vat">Tax ID: <span t-field="doc.partner_id.vat"/></div>
            </t>
            <t t-if="doc.partner_shipping_id and doc.partner_shipping_id != doc.partner_id" t-set="information_block">
                <strong>Delivery Address</strong>
                <div t-field="doc.partner_shipping_id" t-options="{'widget': 'contact', 'fields': ['name', 'address'], 'no_marker': True}"/>
            </t>
            <t t-set="layout_document_title"><t t-out="doc.type_name"/> <span t-field="doc.name"/></t>
            <div class="page">
                <div id="informations" class="row mt-3">
                    <div name="informations_date" class="col"><strong>Date</strong><div t-field="doc.date_order" t-options="{'widget': 'date'}"/></div>
                    <div t-if="doc.validity_date and doc.state in ('draft', 'sent')" name="expiration_date" class="col"><strong>Valid Until</strong><div t-field="doc.validity_date"/></div>
                    <div t-if="doc.client_order_ref" name="informations_reference" class="col"><strong>Your Reference</strong><div t-field="doc.client_order_ref"/></div>
                    <div t-if="doc.user_id" name="informations_salesperson" class="col"><strong>Salesperson</strong><div t-field="doc.user_id"/></div>
                </div>
                <t t-set="lines" t-value="doc.order_line.filtered(lambda line: not line.is_downpayment)"/>
                <t t-set="display_discount" t-value="any(lines.mapped('discount'))"/>
                <table class="table table-sm o_main_table mt-4">
                    <thead>
                        <tr>
                            <th name="th_description" class="text-start">Description</th>
                            <th name="th_quantity" class="text-end">Quantity</th>
                            <th name="th_priceunit" class="text-end">Unit Price</th>
                            <th name="th_discount" t-if="display_discount" class="text-end">Discount</th>
                            <th name="th_taxes" class="text-end">Taxes</th>
                            <th name="th_subtotal" class="text-end">Amount</th>
                        </tr>
                    </thead>
                    <tbody class="sale_tbody">
                        <tr t-foreach="lines" t-as="line">
                            <td t-if="line.display_type == 'line_section'" name="td_section_line" colspan="99" class="fw-bold"><span t-field="line.name"/></td>
                            <td t-elif="line.display_type == 'line_note'" name="td_note_line" colspan="99" class="fst-italic"><span t-field="line.name" t-options="{'widget': 'text'}"/></td>
                            <t t-else="">
                                <td name="td_name"><span t-field="line.name" t-options="{'widget': 'text'}"/></td>
                                <td name="td_quantity" class="text-end text-nowrap">
                                    <span t-field="line.product_uom_qty"/>
                                    <span t-field="line.product_uom" groups="uom.group_uom"/>
                                </td>
                                <td name="td_priceunit" class="text-end text-nowrap"><span t-field="line.price_unit"/></td>
                                <td name="td_discount" t-if="display_discount" class="text-end"><t t-if="line.discount" t-out="f'{line.discount:g}%'"/></td>
                                <td name="td_taxes" class="text-end"><span t-out="', '.join(tax.invoice_label or tax.name for tax in line.tax_id)"/></td>
                                <td name="td_subtotal" class="text-end text-nowrap o_price_total"><span t-field="line.price_subtotal"/></td>
                            </t>
                        </tr>
                    </tbody>
                </table>
                <div id="total" name="total" class="row">
                    <div class="col-6 ms-auto">
                        <table class="table table-sm o_total_table">
                            <t t-call="account.document_tax_totals">
                                <t t-set="tax_totals" t-value="doc.tax_totals"/>
                                <t t-set="currency" t-value="doc.currency_id"/>
                            </t>
                        </table>
                    </div>
                </div>
                <p t-if="doc.payment_term_id">Payment terms: <span t-field="doc.payment_term_id.name"/></p>
                <div id="fiscal_position_remark" t-field="doc.fiscal_position_id.note"/>
                <div name="order_note" t-field="doc.note"/>
            </div>
        </t>
    </template>

    <template id="report_saleorder">
        <t t-call="web.html_container">
            <t t-foreach="docs" t-as="doc">
                <t t-call="sale.report_saleorder_document" t-lang="doc.partner_id.lang"/>
            </t>
        </t>
    </template>

    <record id="action_report_saleorder" model="ir.actions.report">
        <field name="name">Quotation / Order</field>
        <field name="model">sale.order</field>
        <field name="report_type">qweb-pdf</field>
        <field name="report_name">sale.report_saleorder</field>
        <field name="print_report_name">'%s %s' % (object.type_name, object.name)</field>
        <field name="binding_model_id" ref="model_sale_order"/>
    </record>
</odoo>
