<odoo noupdate="1">
    <function model="res.groups" name="write" eval="[[ref('group_account_manager')], {'users': [(4, ref('base.user_admin'))]}]"/>

    <record id="account_payment_term_immediate" model="account.payment.term">
        <field name="name">Immediate Payment</field>
        <field name="line_ids" eval="[(0, 0, {'nb_days': 0})]"/>
    </record>

    <record id="account_payment_term_15days" model="account.payment.term">
        <field name="name">15 Days</field>
        <field name="line_ids" eval="[(0, 0, {'nb_days': 15})]"/>
    </record>

    <record id="account_payment_term_30days" model="account.payment.term">
        <field name="name">30 Days</field>
        <field name="line_ids" eval="[(0, 0, {'nb_days': 30})]"/>
    </record>

    <record id="account_payment_term_45days" model="account.payment.term">
        <field name="name">45 Days</field>
        <field name="line_ids" eval="[(0, 0, {'nb_days': 45})]"/>
    </record>

    <record id="account_payment_term_end_following_month" model="account.payment.term">
        <field name="name">End of Next Month</field>
        <field name="line_ids" eval="[(0, 0, {'delay_type': 'days_after_end_of_next_month'})]"/>
    </record>

    <record id="account_payment_term_advance_60days" model="account.payment.term">
        <field name="name">30% Now, the Rest in 60 Days</field>
        <field name="line_ids" eval="[(0, 0, {'value_amount': 30}), (0, 0, {'value_amount': 70, 'nb_days': 60})]"/>
    </record>

    <record id="tax_group_taxes" model="account.tax.group">
        <field name="name">Taxes</field>
    </record>

    <record id="generic_tax_report" model="account.report">
        <field name="name">Tax Report</field>
        <field name="default_opening_date_filter">this_tax_period</field>
    </record>

    <record id="email_template_edi_invoice" model="mail.template">
        <field name="name">Invoice</field>
        <field name="model_id" ref="model_account_move"/>
        <field name="subject">{{ object.company_id.name }}: {{ object.type_name }} {{ object.name }}</field>
        <field name="partner_to">{{ object.partner_id.id }}</field>
        <field name="lang">{{ object.partner_id.lang }}</field>
        <field name="report_template_ids" eval="[(4, ref('account_invoices'))]"/>
        <field name="body_html" type="html">
            <div>
                <p>Dear <t t-out="object.partner_id.name"/>,</p>
                <p>Attached is <t t-out="object.type_name.lower()"/> <strong t-out="object.name"/>, for <strong t-out="object.currency_id.format(object.amount_total)"/>.</p>
                <p t-if="object.move_type == 'out_invoice' and object.amount_residual">Please pay it by <span t-field="object.invoice_date_due"/>, with the reference <t t-out="object.payment_reference"/>.</p>
                <p>Kind regards,<br/><t t-out="object.company_id.name"/></p>
            </div>
        </field>
    </record>
</odoo>
