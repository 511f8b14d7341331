<odoo>
    <record id="view_groups_tree" model="ir.ui.view">
        <field name="name">res.groups.list</field>
        <field name="model">res.groups</field>
        <field name="arch" type="xml">
            <list>
                <field name="category_id"/>
                <field name="name"/>
            </list>
        </field>
    </record>

    <record id="view_groups_search" model="ir.ui.view">
        <field name="name">res.groups.search</field>
        <field name="model">res.groups</field>
        <field name="arch" type="xml">
            <search>
                <field name="display_name" string="Group"/>
                <filter name="group_category" string="Application" context="{'group_by': 'category_id'}"/>
            </search>
        </field>
    </record>

    <record id="view_groups_form" model="ir.ui.view">
        <field name="name">res.groups.form</field>
        <field name="model">res.groups</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group>
                            <field name="category_id"/>
                            <field name="name"/>
                        </group>
                        <group>
                            <field name="share"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="users" string="Users">
                            <field name="users"/>
                        </page>
                        <page name="inherit_groups" string="Inherited">
                            <field name="implied_ids"/>
                        </page>
                        <page name="menus" string="Menus">
                            <field name="menu_access"/>
                        </page>
                        <page name="access_rights" string="Access Rights">
                            <field name="model_access">
                                <list editable="bottom">
                                    <field name="name"/>
                                    <field name="model_id"/>
                                    <field name="perm_read"/>
                                    <field name="perm_write"/>
                                    <field name="perm_create"/>
                                    <field name="perm_unlink"/>
                                </list>
                            </field>
                        </page>
                        <page name="record_rules" string="Record Rules">
                            <field name="rule_groups"/>
                        </page>
                        <page name="notes" string="Notes">
                            <field name="comment"/>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="action_res_groups" model="ir.actions.act_window">
        <field name="name">Groups</field>
        <field name="res_model">res.groups</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="menu_action_res_groups" action="action_res_groups" parent="menu_users" sequence="3"/>
    <record id="ir_access_view_tree" model="ir.ui.view">
        <field name="name">ir.model.access.list</field>
        <field name="model">ir.model.access</field>
        <field name="arch" type="xml">
            <list editable="top">
                <field name="name"/>
                <field name="model_id"/>
                <field name="group_id"/>
                <field name="perm_read"/>
                <field name="perm_write"/>
                <field name="perm_create"/>
                <field name="perm_unlink"/>
            </list>
        </field>
    </record>

    <record id="ir_access_view_search" model="ir.ui.view">
        <field name="name">ir.model.access.search</field>
        <field name="model">ir.model.access</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="model_id"/>
                <field name="group_id"/>
                <filter name="group" string="Group" context="{'group_by': 'group_id'}"/>
                <filter name="group_by_object" string="Model" context="{'group_by': 'model_id'}"/>
            </search>
        </field>
    </record>

    <record id="ir_access_act" model="ir.actions.act_window">
        <field name="name">Access Rights</field>
        <field name="res_model">ir.model.access</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="menu_ir_access_act" action="ir_access_act" parent="menu_security" sequence="1"/>
    <record id="view_rule_tree" model="ir.ui.view">
        <field name="name">ir.rule.list</field>
        <field name="model">ir.rule</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="model_id"/>
                <field name="groups" widget="many2many_tags"/>
                <field name="domain_force"/>
                <field name="perm_read"/>
                <field name="perm_write"/>
                <field name="perm_create"/>
                <field name="perm_unlink"/>
            </list>
        </field>
    </record>

    <record id="view_rule_form" model="ir.ui.view">
        <field name="name">ir.rule.form</field>
        <field name="model">ir.rule</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group>
                            <field name="name"/>
                            <field name="model_id"/>
                            <field name="groups" widget="many2many_tags"/>
                            <field name="global"/>
                            <field name="active"/>
                        </group>
                        <group>
                            <field name="perm_read"/>
                            <field name="perm_write"/>
                            <field name="perm_create"/>
                            <field name="perm_unlink"/>
                        </group>
                    </group>
                    <separator string="Domain"/>
                    <field name="domain_force" widget="code" options="{'mode': 'python'}"/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_rule_search" model="ir.ui.view">
        <field name="name">ir.rule.search</field>
        <field name="model">ir.rule</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="model_id"/>
                <field name="groups"/>
                <filter name="inactive" string="Archived" domain="[('active', '=', False)]"/>
                <filter name="group_by_object" string="Model" context="{'group_by': 'model_id'}"/>
            </search>
        </field>
    </record>

    <record id="action_rule" model="ir.actions.act_window">
        <field name="name">Record Rules</field>
        <field name="res_model">ir.rule</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="menu_action_rule" action="action_rule" parent="menu_security" sequence="2"/>
</odoo>
