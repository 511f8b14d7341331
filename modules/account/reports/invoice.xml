<odoo>
    <template id="document_tax_totals" name="Totals of a document">
        <t t-foreach="tax_totals['subtotals']" t-as="subtotal">
            <tr class="o_subtotal">
                <td>Untaxed Amount</td>
                <td class="text-end" t-out="subtotal['base_amount_currency']" t-options="{'widget': 'monetary', 'display_currency': currency}"/>
            </tr>
            <tr t-foreach="subtotal['tax_groups']" t-as="group" class="o_taxes">
                <td>
                    <t t-out="group['group_name']"/>
                    <t t-if="group['base_amount_currency'] != subtotal['base_amount_currency']">on <span t-out="group['base_amount_currency']" t-options="{'widget': 'monetary', 'display_currency': currency}"/></t>
                </td>
                <td class="text-end" t-out="group['tax_amount_currency']" t-options="{'widget': 'monetary', 'display_currency': currency}"/>
            </tr>
        </t>
        <tr class="o_total fw-bold">
            <td>Total</td>
            <td class="text-end" t-out="tax_totals['total_amount_currency']" t-options="{'widget': 'monetary', 'display_currency': currency}"/>
        </tr>
    </template>

    <template id="report_invoice_document">
        <t t-call="web.external_layout">
            <t t-set="address">
                <div t-field="o.partner_id" t-options="{'widget': 'contact', 'fields': ['name', 'address'], 'no_marker': True}"/>
                <div t-if="o.partner_id.vat">Tax ID: <span t-field="o.partner_id.vat"/></div>
            </t>
            <t t-if="o.partner_shipping_id and o.partner_shipping_id != o.partner_id" t-set="information_block">
                <strong>Delivery Address</strong>
                <div t-field="o.partner_shipping_id" t-options="{'widget': 'contact', 'fields': ['name', 'address'], 'no_marker': True}"/>
            </t>
            <t t-set="layout_document_title">
                <t t-if="o.state == 'draft'">Draft</t>
                <t t-if="o.state == 'cancel'">Cancelled</t>
                <t t-out="o.type_name"/> <span t-field="o.name"/>
            </t>
            <div class="page">
                <div id="informations" class="row mt-3">
                    <div t-if="o.invoice_date" name="invoice_date" class="col"><strong>Date</strong><div t-field="o.invoice_date"/></div>
                    <div t-if="o.invoice_date_due and o.move_type == 'out_invoice'" name="due_date" class="col"><strong>Due Date</strong><div t-field="o.invoice_date_due"/></div>
                    <div t-if="o.invoice_origin" name="origin" class="col"><strong>Source</strong><div t-field="o.invoice_origin"/></div>
                    <div t-if="o.ref" name="reference" class="col"><strong>Reference</strong><div t-field="o.ref"/></div>
                </div>
                <t t-set="lines" t-value="o.invoice_line_ids"/>
                <t t-set="display_discount" t-value="any(lines.mapped('discount'))"/>
                <table class="table table-sm o_main_table mt-4" name="invoice_line_table">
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
                    <tbody class="invoice_tbody">
                        <tr t-foreach="lines" t-as="line">
                            <td t-if="line.display_type == 'line_section'" name="td_section_line" colspan="99" class="fw-bold"><span t-field="line.name"/></td>
                            <td t-elif="line.display_type == 'line_note'" name="td_note_line" colspan="99" class="fst-italic"><span t-field="line.name" t-options="{'widget': 'text'}"/></td>
                            <t t-else="">
                                <td name="td_name"><span t-field="line.name" t-options="{'widget': 'text'}"/></td>
                                <td name="td_quantity" class="text-end text-nowrap">
                                    <span t-field="line.quantity"/>
                                    <span t-field="line.product_uom_id" groups="uom.group_uom"/>
                                </td>
                                <td name="td_priceunit" class="text-end text-nowrap"><span t-field="line.price_unit"/></td>
                                <td name="td_discount" t-if="display_discount" class="text-end"><t t-if="line.discount" t-out="f'{line.discount:g}%'"/></td>
                                <td name="td_taxes" class="text-end"><span t-out="', '.join(tax.invoice_label or tax.name for tax in line.tax_ids)"/></td>
                                <td name="td_subtotal" class="text-end text-nowrap o_price_total"><span t-field="line.price_subtotal"/></td>
                            </t>
                        </tr>
                    </tbody>
                </table>
                <div id="total" class="row">
                    <div class="col-6 ms-auto">
                        <table class="table table-sm o_total_table">
                            <t t-call="account.document_tax_totals">
                                <t t-set="tax_totals" t-value="o.tax_totals"/>
                                <t t-set="currency" t-value="o.currency_id"/>
                            </t>
                            <tr t-if="o.state == 'posted' and o.amount_residual != o.amount_total" class="fw-bold">
                                <td>Amount Due</td>
                                <td class="text-end"><span t-field="o.amount_residual"/></td>
                            </tr>
                        </table>
                    </div>
                </div>
                <div id="payment_term">
                    <p t-if="o.invoice_payment_term_id">Payment terms: <span t-field="o.invoice_payment_term_id.name"/></p>
                    <t t-set="instalments" t-value="o.line_ids.filtered(lambda item: item.display_type == 'payment_term')"/>
                    <ul t-if="len(instalments) > 1">
                        <li t-foreach="instalments" t-as="item"><span t-out="abs(item.amount_currency)" t-options="{'widget': 'monetary', 'display_currency': o.currency_id}"/> by <span t-field="item.date_maturity"/></li>
                    </ul>
                    <div t-field="o.invoice_payment_term_id.note"/>
                    <p t-if="o.move_type == 'out_invoice' and o.payment_reference and o.amount_residual" name="payment_communication">
                        Please pay with the reference <strong t-field="o.payment_reference"/>
                        <t t-if="o.partner_bank_id">to the account <strong t-field="o.partner_bank_id.acc_number"/></t>
                    </p>
                </div>
                <div name="note" t-field="o.fiscal_position_id.note"/>
                <div name="comment" t-field="o.narration"/>
            </div>
        </t>
    </template>

    <template id="report_invoice">
        <t t-call="web.html_container">
            <t t-foreach="docs" t-as="o">
                <t t-call="account.report_invoice_document" t-lang="o.partner_id.lang"/>
            </t>
        </t>
    </template>

    <record id="account_invoices" model="ir.actions.report">
        <field name="name">Invoice</field>
        <field name="model">account.move</field>
        <field name="report_type">qweb-pdf</field>
        <field name="report_name">account.report_invoice</field>
        <field name="domain">[('move_type', '!=', 'entry')]</field>
        <field name="print_report_name">object.display_name.replace('/', '_')</field>
        <field name="binding_model_id" ref="model_account_move"/>
    </record>
</odoo>
