<odoo>
    <record id="group_user" model="res.groups">
        <field name="name">Internal User</field>
        <field name="category_id" ref="module_category_user_type"/>
    </record>
    <record id="group_portal" model="res.groups">
        <field name="name">Portal</field>
        <field name="category_id" ref="module_category_user_type"/>
    </record>
    <record id="group_public" model="res.groups">
        <field name="name">Public</field>
        <field name="category_id" ref="module_category_user_type"/>
    </record>
    <record id="group_no_one" model="res.groups">
        <field name="name">Technical Features</field>
        <field name="category_id" ref="module_category_hidden"/>
    </record>
    <record id="group_multi_company" model="res.groups">
        <field name="name">Multi Companies</field>
        <field name="category_id" ref="module_category_usability"/>
    </record>
    <record id="group_multi_currency" model="res.groups">
        <field name="name">Multi Currencies</field>
        <field name="category_id" ref="module_category_usability"/>
    </record>
    <record id="group_partner_manager" model="res.groups">
        <field name="name">Contact Creation</field>
        <field name="category_id" ref="module_category_usability"/>
    </record>
    <record id="group_allow_export" model="res.groups">
        <field name="name">Access to export feature</field>
        <field name="category_id" ref="module_category_hidden"/>
    </record>
    <record id="group_erp_manager" model="res.groups">
        <field name="name">Access Rights</field>
        <field name="category_id" ref="module_category_administration_administration"/>
        <field name="implied_ids" eval="[(4, ref('group_user'))]"/>
    </record>
    <record id="group_system" model="res.groups">
        <field name="name">Settings</field>
        <field name="category_id" ref="module_category_administration_administration"/>
        <field name="implied_ids" eval="[(4, ref('group_erp_manager'))]"/>
    </record>
</odoo>
