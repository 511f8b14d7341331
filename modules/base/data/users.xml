<odoo noupdate="1">
    <record id="main_partner" model="res.partner">
        <field name="name">My Company</field>
        <field name="is_company" eval="True"/>
    </record>
    <record id="main_company" model="res.company">
        <field name="name">My Company</field>
        <field name="partner_id" ref="main_partner"/>
        <field name="currency_id" ref="USD"/>
    </record>

    <!-- The first user is the superuser, so the order of these records matters. -->
    <record id="partner_root" model="res.partner">
        <field name="name">System</field>
    </record>
    <record id="user_root" model="res.users">
        <field name="login">__system__</field>
        <field name="active" eval="False"/>
        <field name="partner_id" ref="partner_root"/>
        <field name="company_id" ref="main_company"/>
        <field name="groups_id" ref="group_system"/>
    </record>

    <record id="partner_admin" model="res.partner">
        <field name="name">Administrator</field>
    </record>
    <record id="user_admin" model="res.users">
        <field name="login">admin</field>
        <field name="partner_id" ref="partner_admin"/>
        <field name="company_id" ref="main_company"/>
        <field name="groups_id" model="res.groups" search="[('name', 'in', ['Settings', 'Contact Creation', 'Access to export feature'])]"/>
    </record>

    <!-- New users get the groups of this one. -->
    <record id="default_user" model="res.users">
        <field name="name">Default User Template</field>
        <field name="login">default</field>
        <field name="active" eval="False"/>
        <field name="company_id" ref="main_company"/>
        <field name="groups_id" eval="[ref('group_user'), ref('group_partner_manager'), ref('group_allow_export')]"/>
    </record>

    <record id="public_partner" model="res.partner">
        <field name="name">Public user</field>
    </record>
    <record id="public_user" model="res.users">
        <field name="login">public</field>
        <field name="active" eval="False"/>
        <field name="partner_id" ref="public_partner"/>
        <field name="company_id" ref="main_company"/>
        <field name="groups_id" ref="group_public"/>
    </record>

    <record id="template_portal_user_id" model="res.users">
        <field name="name">Portal User Template</field>
        <field name="login">portaltemplate</field>
        <field name="active" eval="False"/>
        <field name="company_id" ref="main_company"/>
        <field name="groups_id" ref="group_portal"/>
    </record>
</odoo>
