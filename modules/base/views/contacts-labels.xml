<odoo>
    <record id="view_partner_category_list" model="ir.ui.view">
        <field name="name">res.partner.category.list</field>
        <field name="model">res.partner.category</field>
        <field name="arch" type="xml">
            <list editable="bottom">
                <field name="name"/>
                <field name="parent_id"/>
                <field name="color" widget="color_picker"/>
            </list>
        </field>
    </record>

    <record id="view_partner_category_form" model="ir.ui.view">
        <field name="name">res.partner.category.form</field>
        <field name="model">res.partner.category</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group>
                            <field name="name"/>
                            <field name="parent_id"/>
                        </group>
                        <group>
                            <field name="color" widget="color_picker"/>
                            <field name="active"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="action_partner_category_form" model="ir.actions.act_window">
        <field name="name">Contact Tags</field>
        <field name="res_model">res.partner.category</field>
        <field name="view_mode">list,form</field>
    </record>

    <record id="view_partner_title_tree" model="ir.ui.view">
        <field name="name">res.partner.title.list</field>
        <field name="model">res.partner.title</field>
        <field name="arch" type="xml">
            <list editable="bottom">
                <field name="name"/>
                <field name="shortcut"/>
            </list>
        </field>
    </record>

    <record id="action_partner_title_contact" model="ir.actions.act_window">
        <field name="name">Contact Titles</field>
        <field name="res_model">res.partner.title</field>
        <field name="view_mode">list,form</field>
    </record>

    <record id="res_partner_industry_view_tree" model="ir.ui.view">
        <field name="name">res.partner.industry.list</field>
        <field name="model">res.partner.industry</field>
        <field name="arch" type="xml">
            <list editable="bottom">
                <field name="name"/>
                <field name="full_name"/>
            </list>
        </field>
    </record>

    <record id="res_partner_industry_action" model="ir.actions.act_window">
        <field name="name">Industries</field>
        <field name="res_model">res.partner.industry</field>
        <field name="view_mode">list,form</field>
    </record>

    <record id="view_res_bank_tree" model="ir.ui.view">
        <field name="name">res.bank.list</field>
        <field name="model">res.bank</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="bic"/>
                <field name="country"/>
            </list>
        </field>
    </record>

    <record id="view_res_bank_form" model="ir.ui.view">
        <field name="name">res.bank.form</field>
        <field name="model">res.bank</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group>
                            <field name="name"/>
                            <field name="bic"/>
                            <field name="phone"/>
                            <field name="email"/>
                        </group>
                        <group>
                            <field name="street"/>
                            <field name="street2"/>
                            <field name="city"/>
                            <field name="state"/>
                            <field name="zip"/>
                            <field name="country"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="action_res_bank_form" model="ir.actions.act_window">
        <field name="name">Banks</field>
        <field name="res_model">res.bank</field>
        <field name="view_mode">list,form</field>
    </record>

    <record id="view_partner_bank_tree" model="ir.ui.view">
        <field name="name">res.partner.bank.list</field>
        <field name="model">res.partner.bank</field>
        <field name="arch" type="xml">
            <list>
                <field name="sequence" widget="handle"/>
                <field name="acc_number"/>
                <field name="partner_id"/>
                <field name="bank_id"/>
                <field name="allow_out_payment"/>
            </list>
        </field>
    </record>

    <record id="view_partner_bank_form" model="ir.ui.view">
        <field name="name">res.partner.bank.form</field>
        <field name="model">res.partner.bank</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group>
                            <field name="acc_number"/>
                            <field name="bank_id"/>
                            <field name="partner_id"/>
                            <field name="acc_holder_name"/>
                        </group>
                        <group>
                            <field name="currency_id"/>
                            <field name="allow_out_payment"/>
                            <field name="company_id" groups="base.group_multi_company"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="action_res_partner_bank_account_form" model="ir.actions.act_window">
        <field name="name">Bank Accounts</field>
        <field name="res_model">res.partner.bank</field>
        <field name="view_mode">list,form</field>
    </record>
</odoo>
