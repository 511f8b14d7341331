<odoo noupdate="1">
    <record id="seq_sale_order" model="ir.sequence">
        <field name="name">Sales Order</field>
        <field name="code">sale.order</field>
        <field name="prefix">S</field>
        <field name="padding">5</field>
        <field name="company_id" eval="False"/>
    </record>

    <record id="email_template_edi_sale" model="mail.template">
        <field name="name">Quotation</field>
        <field name="model_id" ref="model_sale_order"/>
        <field name="subject">{{ object.company_id.name }}: {{ object.type_name }} {{ object.name }}</field>
        <field name="partner_to">{{ object.partner_id.id }}</field>
        <field name="lang">{{ object.partner_id.lang }}</field>
        <field name="report_template_ids" eval="[(4, ref('action_report_saleorder'))]"/>
        <field name="body_html" type="html">
            <div>
                <p>Dear <t t-out="object.partner_id.name"/>,</p>
                <p>Attached is <t t-out="object.type_name.lower()"/> <strong t-out="object.name"/>, for <strong t-out="object.currency_id.format(object.amount_total)"/>.</p>
                <p>Kind regards,<br/><t t-out="object.user_id.name or object.company_id.name"/></p>
            </div>
        </field>
    </record>
</odoo>
