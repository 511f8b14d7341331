<odoo>
    <record id="user_iap_account" model="ir.rule">
        <field name="name">Accounts of the user's companies</field>
        <field name="model_id" ref="model_iap_account"/>
        <field name="domain_force">['|', ('company_ids', '=', False), ('company_ids', 'in', company_ids)]</field>
    </record>
</odoo>
