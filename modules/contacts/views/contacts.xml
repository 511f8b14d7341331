<odoo>
    <record id="action_contacts" model="ir.actions.act_window">
        <field name="name">Contacts</field>
        <field name="res_model">res.partner</field>
        <field name="view_mode">kanban,list,form</field>
        <field name="context">{'default_is_company': True}</field>
    </record>
    <menuitem id="menu_contacts" name="Contacts" sequence="20" groups="base.group_user" web_icon="fa fa-address-book,#ffffff,#2f8f83">
        <menuitem id="res_partner_menu_contacts" action="action_contacts" sequence="2"/>
        <menuitem id="res_partner_menu_config" name="Configuration" sequence="35" groups="base.group_system">
            <menuitem id="menu_partner_category_form" action="base.action_partner_category_form" sequence="1"/>
            <menuitem id="menu_partner_title_contact" action="base.action_partner_title_contact" sequence="3"/>
            <menuitem id="res_partner_industry_menu" action="base.res_partner_industry_action" sequence="4"/>
            <menuitem id="menu_localisation" name="Localization" sequence="5">
                <menuitem id="menu_country_partner" action="base.action_country" sequence="1"/>
                <menuitem id="menu_country_state_partner" action="base.action_country_state" sequence="2"/>
                <menuitem id="menu_country_group" action="base.action_country_group" sequence="3"/>
            </menuitem>
            <menuitem id="menu_config_bank_accounts" name="Bank Accounts" sequence="6">
                <menuitem id="menu_action_res_bank_form" action="base.action_res_bank_form" sequence="1"/>
                <menuitem id="menu_action_res_partner_bank_form" action="base.action_res_partner_bank_account_form" sequence="2"/>
            </menuitem>
        </menuitem>
    </menuitem>
</odoo>
