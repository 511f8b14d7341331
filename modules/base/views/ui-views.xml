<odoo>
    <record id="view_view_form" model="ir.ui.view">
        <field name="name">ir.ui.view.form</field>
        <field name="model">ir.ui.view</field>
        <field name="arch" type="xml">
            <form>
                <header/>
                <sheet>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <div class="oe_title">
                        <h1>
                            <field name="name" placeholder="Name"/>
                        </h1>
                    </div>
                    <group>
                        <group>
                            <field name="model" required="type != 'qweb' and not inherit_id"/>
                            <field name="type" readonly="inherit_id" placeholder="As the architecture says"/>
                            <field name="key" invisible="type != 'qweb'"/>
                            <field name="xml_id" invisible="not xml_id"/>
                        </group>
                        <group>
                            <field name="inherit_id"/>
                            <field name="mode" invisible="not inherit_id"/>
                            <field name="priority"/>
                            <field name="active" widget="boolean_toggle"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="architecture" string="Architecture">
                            <field name="arch" widget="code" options="{'mode': 'xml'}"/>
                        </page>
                        <page name="access_rights" string="Access Rights">
                            <field name="groups_id" widget="many2many_tags"/>
                        </page>
                        <page name="inherit_children" string="Inheriting Views">
                            <field name="inherit_children_ids" readonly="1" context="{'active_test': False}">
                                <list decoration-muted="not active">
                                    <field name="priority"/>
                                    <field name="name"/>
                                    <field name="mode"/>
                                    <field name="xml_id"/>
                                    <field name="active"/>
                                </list>
                            </field>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_view_tree" model="ir.ui.view">
        <field name="name">ir.ui.view.list</field>
        <field name="model">ir.ui.view</field>
        <field name="arch" type="xml">
            <list decoration-muted="not active">
                <field name="name"/>
                <field name="type"/>
                <field name="model"/>
                <field name="xml_id"/>
                <field name="inherit_id"/>
                <field name="priority" optional="hide"/>
            </list>
        </field>
    </record>

    <record id="view_view_search" model="ir.ui.view">
        <field name="name">ir.ui.view.search</field>
        <field name="model">ir.ui.view</field>
        <field name="arch" type="xml">
            <search>
                <field name="name" string="View" filter_domain="['|', '|', ('name', 'ilike', self), ('model', 'ilike', self), ('key', 'ilike', self)]"/>
                <field name="model"/>
                <field name="inherit_id"/>
                <field name="type"/>
                <field name="arch"/>
                <filter name="form" string="Form" domain="[('type', '=', 'form')]"/>
                <filter name="list" string="List" domain="[('type', '=', 'list')]"/>
                <filter name="kanban" string="Kanban" domain="[('type', '=', 'kanban')]"/>
                <filter name="search" string="Search" domain="[('type', '=', 'search')]"/>
                <filter name="qweb" string="QWeb" domain="[('type', '=', 'qweb')]"/>
                <separator/>
                <filter name="extension" string="Extensions" domain="[('mode', '=', 'extension')]"/>
                <separator/>
                <filter name="inactive" string="Archived" domain="[('active', '=', False)]"/>
                <filter name="object" string="Model" context="{'group_by': 'model'}"/>
                <filter name="type" string="Type" context="{'group_by': 'type'}"/>
                <filter name="inherit" string="Inherited View" context="{'group_by': 'inherit_id'}"/>
            </search>
        </field>
    </record>

    <record id="action_ui_view" model="ir.actions.act_window">
        <field name="name">Views</field>
        <field name="res_model">ir.ui.view</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="menu_action_ui_view" action="action_ui_view" parent="next_id_2" sequence="2"/>

    <record id="edit_menu_access" model="ir.ui.view">
        <field name="name">ir.ui.menu.form</field>
        <field name="model">ir.ui.menu</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <div class="oe_title">
                        <h1>
                            <field name="name" placeholder="Name"/>
                        </h1>
                    </div>
                    <group>
                        <group>
                            <field name="parent_id" placeholder="None: it is an app"/>
                            <field name="action"/>
                            <field name="sequence"/>
                        </group>
                        <group>
                            <field name="web_icon" invisible="parent_id"/>
                            <field name="web_icon_data" widget="image" invisible="parent_id"/>
                            <field name="active" widget="boolean_toggle"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="submenus" string="Submenus">
                            <field name="child_id">
                                <list>
                                    <field name="sequence" widget="handle"/>
                                    <field name="name"/>
                                    <field name="action"/>
                                </list>
                            </field>
                        </page>
                        <page name="access_rights" string="Access Rights">
                            <field name="groups_id" widget="many2many_tags"/>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="edit_menu" model="ir.ui.view">
        <field name="name">ir.ui.menu.list</field>
        <field name="model">ir.ui.menu</field>
        <field name="arch" type="xml">
            <list>
                <field name="complete_name"/>
                <field name="action"/>
                <field name="groups_id" widget="many2many_tags"/>
                <field name="sequence"/>
            </list>
        </field>
    </record>

    <record id="edit_menu_access_search" model="ir.ui.view">
        <field name="name">ir.ui.menu.search</field>
        <field name="model">ir.ui.menu</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="parent_id" operator="child_of"/>
                <field name="groups_id"/>
                <filter name="apps" string="Apps" domain="[('parent_id', '=', False)]"/>
                <separator/>
                <filter name="inactive" string="Archived" domain="[('active', '=', False)]"/>
                <filter name="group_by_parent" string="Parent Menu" context="{'group_by': 'parent_id'}"/>
            </search>
        </field>
    </record>

    <record id="grant_menu_access" model="ir.actions.act_window">
        <field name="name">Menu Items</field>
        <field name="res_model">ir.ui.menu</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="menu_grant_menu_access" action="grant_menu_access" parent="next_id_2" sequence="1"/>
</odoo>
