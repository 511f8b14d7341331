<odoo noupdate="1">
    <record id="service" model="iap.broker.service">
        <field name="name">Invoice Extraction</field>
        <field name="technical_name">invoice_extract</field>
        <field name="description">Reads the supplier, dates, amounts and lines of an invoice. Each one costs a credit.</field>
    </record>
</odoo>
