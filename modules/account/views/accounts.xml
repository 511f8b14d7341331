<odoo>
    <record id="view_account_list" model="ir.ui.view">
        <field name="name">account.account.list</field>
        <field name="model">account.account</field>
        <field name="arch" type="xml">
            <list decoration-muted="deprecated">
                <field name="code"/>
                <field name="name"/>
                <field name="account_type"/>
                <field name="reconcile" optional="show"/>
                <field name="tag_ids" widget="many2many_tags" optional="hide"/>
                <field name="deprecated" optional="hide"/>
                <field name="company_id" groups="base.group_multi_company"/>
            </list>
        </field>
    </record>

    <record id="view_account_form" model="ir.ui.view">
        <field name="name">account.account.form</field>
        <field name="model">account.account</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <div class="oe_button_box" name="button_box">
                        <button name="%(action_account_moves_all)d" type="action" class="oe_stat_button" icon="fa-bars" context="{'search_default_account_id': id}" groups="account.group_account_readonly">
                            <field name="current_balance" widget="statinfo"/>
                        </button>
                    </div>
                    <group>
                        <group>
                            <field name="code"/>
                            <field name="name"/>
                            <field name="account_type"/>
                            <field name="reconcile"/>
                            <field name="deprecated"/>
                        </group>
                        <group>
                            <field name="tax_ids" widget="many2many_tags"/>
                            <field name="tag_ids" widget="many2many_tags"/>
                            <field name="currency_id" groups="base.group_multi_currency"/>
                            <field name="company_id" groups="base.group_multi_company"/>
                        </group>
                    </group>
                    <field name="note" placeholder="Internal notes"/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_account_search" model="ir.ui.view">
        <field name="name">account.account.search</field>
        <field name="model">account.account</field>
        <field name="arch" type="xml">
            <search>
                <field name="name" string="Account" filter_domain="['|', ('code', '=like', self + '%%'), ('name', 'ilike', self)]"/>
                <filter name="activeacc" string="In Use" domain="[('deprecated', '=', False)]"/>
                <group string="Group By">
                    <filter name="accounttype" string="Type" context="{'group_by': 'account_type'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="action_account_form" model="ir.actions.act_window">
        <field name="name">Chart of Accounts</field>
        <field name="res_model">account.account</field>
        <field name="view_mode">list,form</field>
        <field name="context">{'search_default_activeacc': 1}</field>
    </record>

    <record id="view_account_journal_tree" model="ir.ui.view">
        <field name="name">account.journal.list</field>
        <field name="model">account.journal</field>
        <field name="arch" type="xml">
            <list>
                <field name="sequence" widget="handle"/>
                <field name="name"/>
                <field name="type"/>
                <field name="code"/>
                <field name="default_account_id"/>
                <field name="company_id" groups="base.group_multi_company"/>
            </list>
        </field>
    </record>

    <record id="view_account_journal_form" model="ir.ui.view">
        <field name="name">account.journal.form</field>
        <field name="model">account.journal</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <div class="oe_button_box" name="button_box"/>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <div class="oe_title">
                        <h1><field name="name" placeholder="e.g. Customer Invoices"/></h1>
                    </div>
                    <group>
                        <group>
                            <field name="type"/>
                            <field name="code"/>
                            <field name="default_account_id" invisible="type == 'general'"/>
                            <field name="bank_account_id" invisible="type != 'bank'"/>
                        </group>
                        <group>
                            <field name="refund_sequence" invisible="type not in ('sale', 'purchase')"/>
                            <field name="restrict_mode_hash_table"/>
                            <field name="currency_id" groups="base.group_multi_currency"/>
                            <field name="company_id" groups="base.group_multi_company"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="action_account_journal_form" model="ir.actions.act_window">
        <field name="name">Journals</field>
        <field name="res_model">account.journal</field>
        <field name="view_mode">list,form</field>
    </record>

    <record id="view_account_chart_template_tree" model="ir.ui.view">
        <field name="name">account.chart.template.list</field>
        <field name="model">account.chart.template</field>
        <field name="arch" type="xml">
            <list create="0">
                <field name="name"/>
                <field name="country_id"/>
                <field name="currency_id"/>
            </list>
        </field>
    </record>

    <record id="view_account_chart_template_form" model="ir.ui.view">
        <field name="name">account.chart.template.form</field>
        <field name="model">account.chart.template</field>
        <field name="arch" type="xml">
            <form create="0" edit="0">
                <header>
                    <button name="action_load" type="object" string="Use for My Company" class="btn-primary" confirm="This replaces the accounts and taxes that the present chart made. Go on?"/>
                </header>
                <sheet>
                    <div class="oe_title">
                        <h1><field name="name"/></h1>
                    </div>
                    <group>
                        <field name="country_id"/>
                        <field name="currency_id"/>
                    </group>
                    <notebook>
                        <page name="accounts" string="Accounts">
                            <field name="account_ids">
                                <list>
                                    <field name="code"/>
                                    <field name="name"/>
                                    <field name="account_type"/>
                                </list>
                            </field>
                        </page>
                        <page name="taxes" string="Taxes">
                            <field name="tax_template_ids">
                                <list>
                                    <field name="name"/>
                                    <field name="type_tax_use"/>
                                    <field name="amount"/>
                                </list>
                            </field>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="action_account_chart_template_form" model="ir.actions.act_window">
        <field name="name">Localizations</field>
        <field name="res_model">account.chart.template</field>
        <field name="view_mode">list,form</field>
        <field name="domain">[('visible', '=', True)]</field>
    </record>
</odoo>
