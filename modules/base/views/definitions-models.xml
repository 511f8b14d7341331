<odoo>
    <record id="view_model_menu_create" model="ir.ui.view">
        <field name="name">wizard.ir.model.menu.create.form</field>
        <field name="model">wizard.ir.model.menu.create</field>
        <field name="arch" type="xml">
            <form>
                <group>
                    <field name="name"/>
                    <field name="menu_id" placeholder="None: it is an app"/>
                </group>
                <footer>
                    <button name="menu_create" type="object" string="Create Menu" class="btn-primary"/>
                    <button special="cancel" string="Cancel"/>
                </footer>
            </form>
        </field>
    </record>

    <record id="act_menu_create" model="ir.actions.act_window">
        <field name="name">Create a Menu</field>
        <field name="res_model">wizard.ir.model.menu.create</field>
        <field name="view_mode">form</field>
        <field name="target">new</field>
    </record>

    <record id="view_model_form" model="ir.ui.view">
        <field name="name">ir.model.form</field>
        <field name="model">ir.model</field>
        <field name="arch" type="xml">
            <form duplicate="0">
                <header>
                    <button name="%(act_menu_create)d" type="action" string="Create a Menu" invisible="not id or transient" groups="base.group_system"/>
                </header>
                <div class="alert alert-warning" role="status" invisible="not id or state != 'manual' or access_ids">
                    Nobody can use this model yet, not even an administrator. Add a line under Access Rights.
                </div>
                <sheet>
                    <div class="oe_button_box" name="button_box"/>
                    <div class="oe_title">
                        <h1>
                            <field name="name" placeholder="Name"/>
                        </h1>
                    </div>
                    <group>
                        <group name="main_details">
                            <field name="model" readonly="id" placeholder="x_library.book"/>
                            <field name="order" readonly="state == 'base'"/>
                            <field name="transient" readonly="id"/>
                        </group>
                        <group name="details">
                            <field name="state"/>
                            <field name="count" invisible="not id"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="fields" string="Fields">
                            <field name="field_id" context="{'within_model': True}">
                                <list decoration-muted="state == 'base'" default_order="state desc, name">
                                    <field name="name"/>
                                    <field name="field_description"/>
                                    <field name="ttype"/>
                                    <field name="relation" optional="show"/>
                                    <field name="required"/>
                                    <field name="readonly" optional="hide"/>
                                    <field name="store" optional="hide"/>
                                    <field name="index" optional="hide"/>
                                    <field name="state"/>
                                </list>
                            </field>
                        </page>
                        <page name="access_rights" string="Access Rights">
                            <field name="access_ids">
                                <list editable="bottom">
                                    <field name="name"/>
                                    <field name="group_id"/>
                                    <field name="perm_read"/>
                                    <field name="perm_write"/>
                                    <field name="perm_create"/>
                                    <field name="perm_unlink"/>
                                </list>
                            </field>
                        </page>
                        <page name="record_rules" string="Record Rules">
                            <field name="rule_ids">
                                <list editable="bottom">
                                    <field name="name"/>
                                    <field name="groups" widget="many2many_tags"/>
                                    <field name="domain_force"/>
                                    <field name="perm_read"/>
                                    <field name="perm_write"/>
                                    <field name="perm_create"/>
                                    <field name="perm_unlink"/>
                                </list>
                            </field>
                        </page>
                        <page name="views" string="Views">
                            <field name="view_ids">
                                <list>
                                    <field name="name"/>
                                    <field name="type"/>
                                    <field name="xml_id"/>
                                    <field name="inherit_id"/>
                                    <field name="priority"/>
                                </list>
                            </field>
                        </page>
                        <page name="notes" string="Notes">
                            <field name="info"/>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_model_tree" model="ir.ui.view">
        <field name="name">ir.model.list</field>
        <field name="model">ir.model</field>
        <field name="arch" type="xml">
            <list default_order="state desc, model">
                <field name="model"/>
                <field name="name"/>
                <field name="state"/>
                <field name="transient" optional="hide"/>
            </list>
        </field>
    </record>

    <record id="view_model_search" model="ir.ui.view">
        <field name="name">ir.model.search</field>
        <field name="model">ir.model</field>
        <field name="arch" type="xml">
            <search>
                <field name="name" string="Model" filter_domain="['|', ('name', 'ilike', self), ('model', 'ilike', self)]"/>
                <filter name="custom" string="Custom" domain="[('state', '=', 'manual')]"/>
                <filter name="base" string="Built In" domain="[('state', '=', 'base')]"/>
                <separator/>
                <filter name="transient" string="Transient" domain="[('transient', '=', True)]"/>
            </search>
        </field>
    </record>

    <record id="action_model_model" model="ir.actions.act_window">
        <field name="name">Models</field>
        <field name="res_model">ir.model</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="ir_model_model_menu" action="action_model_model" parent="next_id_9" sequence="1"/>
</odoo>
