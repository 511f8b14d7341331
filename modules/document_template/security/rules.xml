<odoo>
    <record id="rule_document_readers" model="ir.rule">
        <field name="name">A document is for those who may read its record</field>
        <field name="model_id" ref="model_document_generated"/>
        <field name="domain_force">[(1, '=', 1)] if user._is_system() else [('res_id', 'permits', 'read')]</field>
    </record>
</odoo>
