<odoo>
    <record id="asset_view_form" model="ir.ui.view">
        <field name="name">ir.asset.form</field>
        <field name="model">ir.asset</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <group>
                        <group>
                            <field name="name"/>
                            <field name="bundle"/>
                            <field name="path"/>
                        </group>
                        <group>
                            <field name="directive"/>
                            <field name="target" invisible="directive not in ('after', 'before', 'replace')"/>
                            <field name="sequence"/>
                            <field name="active" widget="boolean_toggle"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="asset_view_tree" model="ir.ui.view">
        <field name="name">ir.asset.list</field>
        <field name="model">ir.asset</field>
        <field name="arch" type="xml">
            <list>
                <field name="sequence" widget="handle"/>
                <field name="name"/>
                <field name="bundle"/>
                <field name="path"/>
            </list>
        </field>
    </record>

    <record id="asset_view_search" model="ir.ui.view">
        <field name="name">ir.asset.search</field>
        <field name="model">ir.asset</field>
        <field name="arch" type="xml">
            <search>
                <field name="name" string="Asset" filter_domain="['|', ('name', 'ilike', self), ('path', 'ilike', self)]"/>
                <field name="bundle"/>
                <filter name="inactive" string="Archived" domain="[('active', '=', False)]"/>
                <filter name="group_by_bundle" string="Bundle" context="{'group_by': 'bundle'}"/>
            </search>
        </field>
    </record>

    <record id="action_asset" model="ir.actions.act_window">
        <field name="name">Assets</field>
        <field name="res_model">ir.asset</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html"><p>An asset adds a module's script or style sheet to the console, the website or reports.</p></field>
    </record>
    <menuitem id="menu_action_asset" action="action_asset" parent="next_id_2" sequence="10"/>

    <record id="view_tour_form" model="ir.ui.view">
        <field name="name">web_tour.tour.form</field>
        <field name="model">web_tour.tour</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <div class="oe_title">
                        <h1>
                            <field name="name" placeholder="Name"/>
                        </h1>
                    </div>
                    <group>
                        <group>
                            <field name="url"/>
                            <field name="sequence"/>
                        </group>
                        <group>
                            <field name="custom"/>
                            <field name="user_consumed_ids" widget="many2many_tags"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="steps" string="Steps">
                            <field name="step_ids">
                                <list editable="bottom">
                                    <field name="sequence" widget="handle"/>
                                    <field name="trigger"/>
                                    <field name="content"/>
                                    <field name="run"/>
                                </list>
                            </field>
                        </page>
                        <page name="message" string="Closing Message">
                            <field name="rainbow_man_message"/>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_tour_list" model="ir.ui.view">
        <field name="name">web_tour.tour.list</field>
        <field name="model">web_tour.tour</field>
        <field name="arch" type="xml">
            <list>
                <field name="sequence" widget="handle"/>
                <field name="name"/>
                <field name="url"/>
                <field name="custom"/>
            </list>
        </field>
    </record>

    <record id="action_tour" model="ir.actions.act_window">
        <field name="name">Tours</field>
        <field name="res_model">web_tour.tour</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html"><p>A tour points a user to one element after another. Start it at /odoo?tour=NAME.</p></field>
    </record>
    <menuitem id="menu_action_tour" action="action_tour" parent="next_id_2" sequence="11"/>
</odoo>
