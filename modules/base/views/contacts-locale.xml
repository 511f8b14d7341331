<odoo>
    <record id="view_country_tree" model="ir.ui.view">
        <field name="name">res.country.list</field>
        <field name="model">res.country</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="code"/>
            </list>
        </field>
    </record>

    <record id="view_country_form" model="ir.ui.view">
        <field name="name">res.country.form</field>
        <field name="model">res.country</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="action_load_states" type="object" string="Load ISO states" groups="base.group_partner_manager"/>
                </header>
                <sheet>
                    <group>
                        <group>
                            <field name="name"/>
                            <field name="code"/>
                            <field name="currency_id"/>
                            <field name="phone_code"/>
                        </group>
                        <group>
                            <field name="vat_label"/>
                            <field name="zip_required"/>
                            <field name="state_required"/>
                            <field name="address_format"/>
                        </group>
                    </group>
                    <separator string="States"/>
                    <field name="state_ids">
                        <list editable="bottom">
                            <field name="name"/>
                            <field name="code"/>
                        </list>
                    </field>
                </sheet>
            </form>
        </field>
    </record>

    <record id="action_country" model="ir.actions.act_window">
        <field name="name">Countries</field>
        <field name="res_model">res.country</field>
        <field name="view_mode">list,form</field>
    </record>

    <record id="view_country_group_form" model="ir.ui.view">
        <field name="name">res.country.group.form</field>
        <field name="model">res.country.group</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group>
                            <field name="name"/>
                            <field name="country_ids" widget="many2many_tags"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="action_country_group" model="ir.actions.act_window">
        <field name="name">Country Groups</field>
        <field name="res_model">res.country.group</field>
        <field name="view_mode">list,form</field>
    </record>

    <record id="view_country_state_tree" model="ir.ui.view">
        <field name="name">res.country.state.list</field>
        <field name="model">res.country.state</field>
        <field name="arch" type="xml">
            <list editable="bottom">
                <field name="name"/>
                <field name="code"/>
                <field name="country_id"/>
            </list>
        </field>
    </record>

    <record id="view_country_state_search" model="ir.ui.view">
        <field name="name">res.country.state.search</field>
        <field name="model">res.country.state</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="country_id"/>
                <filter name="groupby_country" string="Country" context="{'group_by': 'country_id'}"/>
            </search>
        </field>
    </record>

    <record id="action_country_state" model="ir.actions.act_window">
        <field name="name">States</field>
        <field name="res_model">res.country.state</field>
        <field name="view_mode">list,form</field>
    </record>

    <record id="view_currency_tree" model="ir.ui.view">
        <field name="name">res.currency.list</field>
        <field name="model">res.currency</field>
        <field name="arch" type="xml">
            <list decoration-muted="not active">
                <field name="name"/>
                <field name="symbol"/>
                <field name="full_name"/>
                <field name="date"/>
                <field name="rate" digits="[12, 6]"/>
                <field name="active" widget="boolean_toggle"/>
            </list>
        </field>
    </record>

    <record id="view_currency_form" model="ir.ui.view">
        <field name="name">res.currency.form</field>
        <field name="model">res.currency</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group>
                            <field name="name"/>
                            <field name="full_name"/>
                            <field name="active"/>
                        </group>
                        <group>
                            <field name="symbol"/>
                            <field name="position"/>
                            <field name="rounding"/>
                            <field name="decimal_places"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="rates" string="Rates">
                            <field name="rate_ids">
                                <list editable="top">
                                    <field name="name"/>
                                    <field name="company_id" groups="base.group_multi_company"/>
                                    <field name="company_rate" digits="[12, 6]"/>
                                    <field name="inverse_company_rate" digits="[12, 6]"/>
                                </list>
                            </field>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="action_currency_form" model="ir.actions.act_window">
        <field name="name">Currencies</field>
        <field name="res_model">res.currency</field>
        <field name="view_mode">list,form</field>
        <field name="context">{'active_test': False}</field>
    </record>
    <menuitem id="menu_action_currency_form" action="action_currency_form" parent="menu_translation" sequence="2" groups="group_system"/>
    <record id="res_lang_tree" model="ir.ui.view">
        <field name="name">res.lang.list</field>
        <field name="model">res.lang</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="code"/>
                <field name="active" widget="boolean_toggle"/>
            </list>
        </field>
    </record>

    <record id="res_lang_form" model="ir.ui.view">
        <field name="name">res.lang.form</field>
        <field name="model">res.lang</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group>
                            <field name="name"/>
                            <field name="code"/>
                            <field name="iso_code"/>
                            <field name="active"/>
                            <field name="direction"/>
                        </group>
                        <group>
                            <field name="date_format"/>
                            <field name="time_format"/>
                            <field name="week_start"/>
                            <field name="grouping"/>
                            <field name="decimal_point"/>
                            <field name="thousands_sep"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="res_lang_act_window" model="ir.actions.act_window">
        <field name="name">Languages</field>
        <field name="res_model">res.lang</field>
        <field name="view_mode">list,form</field>
        <field name="context">{'active_test': False}</field>
    </record>
    <menuitem id="menu_res_lang_act_window" action="res_lang_act_window" parent="menu_translation" sequence="1" groups="group_system"/>
</odoo>
