<odoo>
    <record id="account_report_tree" model="ir.ui.view">
        <field name="name">account.report.list</field>
        <field name="model">account.report</field>
        <field name="arch" type="xml">
            <list>
                <field name="sequence" widget="handle"/>
                <field name="name"/>
                <field name="root_report_id"/>
                <field name="country_id"/>
            </list>
        </field>
    </record>

    <record id="account_report_form" model="ir.ui.view">
        <field name="name">account.report.form</field>
        <field name="model">account.report</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="action_open" type="object" string="Open" class="btn-primary"/>
                    <button name="action_create_menu_item" type="object" string="Create Menu Item"/>
                </header>
                <sheet>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <div class="oe_title">
                        <h1><field name="name" placeholder="e.g. Cash Position"/></h1>
                    </div>
                    <group>
                        <group>
                            <field name="root_report_id" domain="[('root_report_id', '=', False)]"/>
                            <field name="country_id"/>
                        </group>
                        <group>
                            <field name="availability_condition" invisible="not root_report_id"/>
                            <field name="section_report_ids" widget="many2many_tags"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="lines" string="Lines">
                            <field name="line_ids">
                                <list>
                                    <field name="sequence" widget="handle"/>
                                    <field name="name"/>
                                    <field name="code"/>
                                    <field name="parent_id"/>
                                    <field name="groupby"/>
                                </list>
                            </field>
                        </page>
                        <page name="columns" string="Columns">
                            <field name="column_ids">
                                <list editable="bottom">
                                    <field name="sequence" widget="handle"/>
                                    <field name="name"/>
                                    <field name="expression_label"/>
                                    <field name="figure_type"/>
                                    <field name="blank_if_zero"/>
                                </list>
                            </field>
                        </page>
                        <page name="options" string="Options">
                            <group>
                                <group string="Figures">
                                    <field name="default_opening_date_filter"/>
                                    <field name="integer_rounding"/>
                                </group>
                                <group string="Filters">
                                    <field name="filter_date_range"/>
                                    <field name="filter_period_comparison"/>
                                    <field name="filter_show_draft"/>
                                    <field name="filter_journals"/>
                                    <field name="filter_unfold_all"/>
                                    <field name="filter_hide_0_lines"/>
                                </group>
                            </group>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="account_report_line_form" model="ir.ui.view">
        <field name="name">account.report.line.form</field>
        <field name="model">account.report.line</field>
        <field name="arch" type="xml">
            <form>
                <group>
                    <group>
                        <field name="name"/>
                        <field name="code"/>
                        <field name="parent_id" domain="[('report_id', '=', report_id)]"/>
                        <field name="report_id" invisible="1"/>
                        <field name="hierarchy_level"/>
                    </group>
                    <group>
                        <field name="groupby" placeholder="e.g. account_id"/>
                        <field name="foldable"/>
                        <field name="hide_if_zero"/>
                        <field name="print_on_new_page"/>
                    </group>
                </group>
                <field name="expression_ids" context="{'default_label': 'balance'}">
                    <list editable="bottom">
                        <field name="label"/>
                        <field name="engine"/>
                        <field name="formula"/>
                        <field name="subformula"/>
                        <field name="date_scope"/>
                        <field name="figure_type" optional="hide"/>
                        <field name="carryover_target" optional="hide"/>
                    </list>
                </field>
            </form>
        </field>
    </record>

    <record id="action_account_report_tree" model="ir.actions.act_window">
        <field name="name">Accounting Reports</field>
        <field name="res_model">account.report</field>
        <field name="view_mode">list,form</field>
        <field name="context">{'default_column_ids': [(0, 0, {'name': 'Balance', 'expression_label': 'balance', 'figure_type': 'monetary'})]}</field>
    </record>

    <record id="action_create_report_menu" model="ir.actions.server">
        <field name="name">Create Menu Item</field>
        <field name="model_id" ref="account.model_account_report"/>
        <field name="binding_model_id" ref="account.model_account_report"/>
        <field name="binding_view_types">form</field>
        <field name="state">code</field>
        <field name="code">action = records.action_create_menu_item()</field>
    </record>
</odoo>
