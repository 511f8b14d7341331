<odoo>
    <record id="view_website_form" model="ir.ui.view">
        <field name="model">website</field>
        <field name="arch" type="xml">
            <form create="False" delete="False">
                <sheet>
                    <field name="logo" widget="image" class="oe_avatar"/>
                    <group>
                        <field name="name"/>
                        <field name="domain"/>
                        <field name="homepage_url"/>
                        <field name="company_id"/>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="website_pages_tree_view" model="ir.ui.view">
        <field name="model">website.page</field>
        <field name="arch" type="xml">
            <list>
                <field name="name" string="Page"/>
                <field name="url"/>
                <field name="is_published" widget="boolean_toggle"/>
            </list>
        </field>
    </record>

    <record id="website_pages_form_view" model="ir.ui.view">
        <field name="model">website.page</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group>
                            <field name="name" string="Page"/>
                            <field name="url"/>
                            <field name="is_published"/>
                            <field name="date_publish"/>
                        </group>
                        <group>
                            <field name="visibility"/>
                            <field name="groups_id" widget="many2many_tags"/>
                            <field name="website_indexed"/>
                            <field name="website_meta_description"/>
                        </group>
                    </group>
                    <field name="arch" widget="code" options="{'mode': 'xml'}"/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="menu_tree" model="ir.ui.view">
        <field name="model">website.menu</field>
        <field name="arch" type="xml">
            <list editable="bottom">
                <field name="sequence" widget="handle"/>
                <field name="name"/>
                <field name="url"/>
                <field name="parent_id"/>
                <field name="new_window"/>
                <field name="group_ids" widget="many2many_tags"/>
            </list>
        </field>
    </record>

    <record id="base.action_open_website" model="ir.actions.act_url" forcecreate="1">
        <field name="name">Website</field>
        <field name="url">/</field>
        <field name="target">self</field>
    </record>

    <record id="action_website_list" model="ir.actions.act_window">
        <field name="name">Settings</field>
        <field name="res_model">website</field>
        <field name="view_mode">form</field>
        <field name="res_id" eval="ref('default_website')"/>
    </record>

    <act_window id="action_website_pages_list" name="Pages" res_model="website.page"/>
    <act_window id="action_website_menu" name="Menus" res_model="website.menu" view_mode="list" domain="[('parent_id', '!=', False)]"/>
    <act_window id="action_website_controllers" name="Controllers" res_model="ir.actions.server"
                domain="[('website_published', '=', True)]" context="{'default_website_published': True}"/>

    <menuitem id="menu_website_configuration" name="Website" sequence="95" groups="group_website_restricted_editor"
              web_icon="fa fa-globe,#ffffff,#2a7ab0">
        <menuitem id="menu_website_pages_list" action="action_website_pages_list" sequence="10"/>
        <menuitem id="menu_website_menu_list" action="action_website_menu" sequence="20"/>
        <menuitem id="menu_website_controllers" action="action_website_controllers" sequence="30"/>
        <menuitem id="menu_website_preview" name="Open the Site" action="base.action_open_website" sequence="40"/>
        <menuitem id="menu_website_global_configuration" name="Configuration" sequence="100" groups="base.group_system">
            <menuitem id="menu_website_websites_list" action="action_website_list"/>
        </menuitem>
    </menuitem>
</odoo>
