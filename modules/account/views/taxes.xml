<odoo>
    <record id="view_tax_tree" model="ir.ui.view">
        <field name="name">account.tax.list</field>
        <field name="model">account.tax</field>
        <field name="arch" type="xml">
            <list decoration-muted="not active">
                <field name="sequence" widget="handle"/>
                <field name="name"/>
                <field name="type_tax_use"/>
                <field name="amount_type"/>
                <field name="amount"/>
                <field name="company_id" groups="base.group_multi_company"/>
                <field name="active" widget="boolean_toggle"/>
            </list>
        </field>
    </record>

    <record id="tax_repartition_line_tree" model="ir.ui.view">
        <field name="name">account.tax.repartition.line.list</field>
        <field name="model">account.tax.repartition.line</field>
        <field name="arch" type="xml">
            <list editable="bottom">
                <field name="factor_percent" invisible="repartition_type == 'base'"/>
                <field name="repartition_type"/>
                <field name="account_id" invisible="repartition_type == 'base'" options="{'no_create': True}"/>
                <field name="tag_ids" widget="many2many_tags" options="{'no_create': True}"/>
            </list>
        </field>
    </record>

    <record id="view_tax_form" model="ir.ui.view">
        <field name="name">account.tax.form</field>
        <field name="model">account.tax</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <group>
                        <group>
                            <field name="name"/>
                            <field name="type_tax_use"/>
                        </group>
                        <group>
                            <field name="amount_type"/>
                            <field name="amount" invisible="amount_type == 'group'"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="definition" string="Definition">
                            <div invisible="amount_type == 'group'">
                                <separator string="Distribution for Invoices"/>
                                <field name="invoice_repartition_line_ids"/>
                                <separator string="Distribution for Refunds"/>
                                <field name="refund_repartition_line_ids"/>
                            </div>
                            <field name="children_tax_ids" invisible="amount_type != 'group'" domain="[('amount_type', '!=', 'group')]"/>
                        </page>
                        <page name="advanced_options" string="Advanced Options">
                            <group>
                                <group>
                                    <field name="invoice_label"/>
                                    <field name="description"/>
                                    <field name="tax_group_id"/>
                                    <field name="company_id" groups="base.group_multi_company"/>
                                </group>
                                <group name="advanced_booleans" invisible="amount_type == 'group'">
                                    <field name="price_include_override"/>
                                    <field name="include_base_amount"/>
                                    <field name="is_base_affected"/>
                                    <field name="tax_exigibility"/>
                                    <field name="cash_basis_transition_account_id" invisible="tax_exigibility != 'on_payment'"/>
                                </group>
                            </group>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="action_tax_form" model="ir.actions.act_window">
        <field name="name">Taxes</field>
        <field name="res_model">account.tax</field>
        <field name="view_mode">list,form</field>
        <field name="context">{'active_test': False}</field>
    </record>

    <record id="view_account_position_tree" model="ir.ui.view">
        <field name="name">account.fiscal.position.list</field>
        <field name="model">account.fiscal.position</field>
        <field name="arch" type="xml">
            <list>
                <field name="sequence" widget="handle"/>
                <field name="name"/>
                <field name="country_id"/>
                <field name="auto_apply"/>
            </list>
        </field>
    </record>

    <record id="view_account_position_form" model="ir.ui.view">
        <field name="name">account.fiscal.position.form</field>
        <field name="model">account.fiscal.position</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <group>
                        <group>
                            <field name="name"/>
                            <field name="auto_apply"/>
                            <field name="company_id" groups="base.group_multi_company"/>
                        </group>
                        <group invisible="not auto_apply">
                            <field name="vat_required"/>
                            <field name="country_group_id"/>
                            <field name="country_id"/>
                            <field name="state_ids" widget="many2many_tags" domain="[('country_id', '=', country_id)]"/>
                            <field name="zip_from"/>
                            <field name="zip_to"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="tax_mapping" string="Tax Mapping">
                            <field name="tax_ids">
                                <list editable="bottom">
                                    <field name="tax_src_id"/>
                                    <field name="tax_dest_id"/>
                                </list>
                            </field>
                        </page>
                        <page name="account_mapping" string="Account Mapping">
                            <field name="account_ids">
                                <list editable="bottom">
                                    <field name="account_src_id"/>
                                    <field name="account_dest_id"/>
                                </list>
                            </field>
                        </page>
                    </notebook>
                    <field name="note" placeholder="Legal notes"/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="action_account_fiscal_position_form" model="ir.actions.act_window">
        <field name="name">Fiscal Positions</field>
        <field name="res_model">account.fiscal.position</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Create a fiscal position</p>
            <p>It replaces taxes and accounts for some partners, such as those abroad.</p>
        </field>
    </record>
</odoo>
