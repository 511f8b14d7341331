<odoo noupdate="1">
    <record id="rule_res_users_outside" model="ir.rule">
        <field name="name">Portal and public users see only themselves</field>
        <field name="model_id" ref="model_res_users"/>
        <field name="domain_force">[('id', '=', user.id)]</field>
        <field name="groups" eval="[ref('group_portal'), ref('group_public')]"/>
    </record>
    <record id="rule_res_partner_outside" model="ir.rule">
        <field name="name">Portal and public users see only their own contact</field>
        <field name="model_id" ref="model_res_partner"/>
        <field name="domain_force">[('id', 'child_of', user.partner_id.id)]</field>
        <field name="groups" eval="[ref('group_portal'), ref('group_public')]"/>
    </record>
    <record id="rule_res_company_own" model="ir.rule">
        <field name="name">Users see their own companies</field>
        <field name="model_id" ref="model_res_company"/>
        <field name="domain_force">[('id', 'in', company_ids)]</field>
        <field name="groups" eval="[ref('group_user'), ref('group_portal'), ref('group_public')]"/>
    </record>
    <record id="rule_res_company_all" model="ir.rule">
        <field name="name">Administrators see every company</field>
        <field name="model_id" ref="model_res_company"/>
        <field name="domain_force">[]</field>
        <field name="groups" eval="[ref('group_erp_manager')]"/>
    </record>
    <record id="rule_api_keys_own" model="ir.rule">
        <field name="name">Users see their own API keys</field>
        <field name="model_id" ref="model_res_users_apikeys"/>
        <field name="domain_force">[('user_id', '=', user.id)]</field>
        <field name="groups" eval="[ref('group_user')]"/>
    </record>
    <record id="rule_api_keys_all" model="ir.rule">
        <field name="name">Administrators see every API key</field>
        <field name="model_id" ref="model_res_users_apikeys"/>
        <field name="domain_force">[]</field>
        <field name="groups" eval="[ref('group_system')]"/>
    </record>
</odoo>
