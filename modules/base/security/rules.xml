<odoo noupdate="1">
    <record id="res_users_rule_portal" model="ir.rule">
        <field name="name">Portal and public users see only the users of their own company</field>
        <field name="model_id" ref="model_res_users"/>
        <field name="domain_force">[('commercial_partner_id', '=', user.commercial_partner_id.id)]</field>
        <field name="groups" eval="[ref('group_portal'), ref('group_public')]"/>
    </record>
    <record id="res_partner_portal_public_rule" model="ir.rule">
        <field name="name">Portal and public users see only the contacts of their own company</field>
        <field name="model_id" ref="model_res_partner"/>
        <field name="domain_force">[('id', 'child_of', user.commercial_partner_id.id)]</field>
        <field name="groups" eval="[ref('group_portal'), ref('group_public')]"/>
    </record>
    <record id="res_company_rule_employee" model="ir.rule">
        <field name="name">Users see their own companies</field>
        <field name="model_id" ref="model_res_company"/>
        <field name="domain_force">[('id', 'in', company_ids)]</field>
        <field name="groups" eval="[ref('group_user'), ref('group_portal'), ref('group_public')]"/>
    </record>
    <record id="res_company_rule_erp_manager" model="ir.rule">
        <field name="name">Administrators see every company</field>
        <field name="model_id" ref="model_res_company"/>
        <field name="domain_force">[]</field>
        <field name="groups" eval="[ref('group_erp_manager')]"/>
    </record>
    <record id="res_users_log_rule" model="ir.rule">
        <field name="name">Portal users see only their own logins</field>
        <field name="model_id" ref="model_res_users_log"/>
        <field name="domain_force">[('create_uid', '=', user.id)]</field>
        <field name="groups" eval="[ref('group_portal')]"/>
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

    <record id="res_partner_rule" model="ir.rule">
        <field name="name">A contact of a company is seen in that company</field>
        <field name="model_id" ref="model_res_partner"/>
        <field name="domain_force">['|', '|', ('partner_share', '=', False), ('company_id', '=', False), ('company_id', 'parent_of', company_ids)]</field>
    </record>
    <record id="res_users_rule" model="ir.rule">
        <field name="name">A portal user is seen in their companies</field>
        <field name="model_id" ref="model_res_users"/>
        <field name="domain_force">['|', ('share', '=', False), ('company_ids', 'in', company_ids)]</field>
    </record>
    <record id="res_partner_bank_rule" model="ir.rule">
        <field name="name">A bank account of a company is seen in that company</field>
        <field name="model_id" ref="model_res_partner_bank"/>
        <field name="domain_force">['|', ('company_id', '=', False), ('company_id', 'parent_of', company_ids)]</field>
    </record>
    <record id="res_currency_rate_rule" model="ir.rule">
        <field name="name">A rate of a company is seen in that company</field>
        <field name="model_id" ref="model_res_currency_rate"/>
        <field name="domain_force">['|', ('company_id', '=', False), ('company_id', 'parent_of', company_ids)]</field>
    </record>

    <record id="ir_filters_employee_rule" model="ir.rule">
        <field name="name">Users have their own filters and the shared ones</field>
        <field name="model_id" ref="model_ir_filters"/>
        <field name="domain_force">[('user_id', 'in', [False, user.id])]</field>
        <field name="groups" eval="[ref('group_user')]"/>
    </record>
    <record id="ir_filters_admin_all_rights_rule" model="ir.rule">
        <field name="name">Administrators have every filter</field>
        <field name="model_id" ref="model_ir_filters"/>
        <field name="domain_force">[]</field>
        <field name="groups" eval="[ref('group_erp_manager')]"/>
    </record>

    <record id="ir_attachment_read_rule" model="ir.rule">
        <field name="name">An attachment is read by those who may read its record</field>
        <field name="model_id" ref="model_ir_attachment"/>
        <field name="domain_force">[
            '|', '|', ('public', '=', True), ('res_id', 'permits', 'read'),
            '&amp;', ('res_id', '=', False), (1, '=', 1) if user._is_system() else ('create_uid', '=', user.id),
        ]</field>
        <field name="perm_write" eval="False"/>
        <field name="perm_create" eval="False"/>
        <field name="perm_unlink" eval="False"/>
    </record>
    <record id="ir_attachment_write_rule" model="ir.rule">
        <field name="name">An attachment is changed by those who may change its record</field>
        <field name="model_id" ref="model_ir_attachment"/>
        <field name="domain_force">[
            '|', '|', ('res_id', 'permits', 'write'),
            '&amp;', ('res_model', '=', 'res.users'), ('res_id', '=', user.id),
            '&amp;', ('res_id', '=', False), (1, '=', 1) if user._is_system() else ('create_uid', '=', user.id),
        ]</field>
        <field name="perm_read" eval="False"/>
    </record>
</odoo>
