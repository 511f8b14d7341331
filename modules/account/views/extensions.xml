<odoo>
    <record id="view_partner_property_form" model="ir.ui.view">
        <field name="name">res.partner.view_partner_property_form</field>
        <field name="model">res.partner</field>
        <field name="inherit_id" ref="base.view_partner_form"/>
        <field name="arch" type="xml">
            <div name="button_box" position="inside">
                <button name="action_view_partner_invoices" type="object" class="oe_stat_button" icon="fa-pencil-square-o" groups="account.group_account_invoice,account.group_account_readonly">
                    <field name="total_invoiced" widget="statinfo" string="Invoiced"/>
                </button>
            </div>
            <group name="sale" position="inside">
                <field name="property_payment_term_id" string="Payment Terms"/>
                <field name="property_account_position_id"/>
            </group>
            <group name="purchase" position="inside">
                <field name="property_supplier_payment_term_id" string="Payment Terms"/>
            </group>
            <page name="sales_purchases" position="after">
                <page name="accounting" string="Accounting" groups="account.group_account_invoice,account.group_account_readonly">
                    <group>
                        <group name="accounting_entries" string="Accounts">
                            <field name="property_account_receivable_id"/>
                            <field name="property_account_payable_id"/>
                        </group>
                        <group name="balances" string="Open Amounts">
                            <field name="currency_id" invisible="1"/>
                            <field name="credit"/>
                            <field name="debit"/>
                        </group>
                    </group>
                </page>
            </page>
        </field>
    </record>

    <record id="product_template_form_view" model="ir.ui.view">
        <field name="name">product.template.product_template_form_view</field>
        <field name="model">product.template</field>
        <field name="inherit_id" ref="product.product_template_form_view"/>
        <field name="arch" type="xml">
            <field name="list_price" position="after">
                <field name="taxes_id" widget="many2many_tags" invisible="not sale_ok"/>
            </field>
            <field name="standard_price" position="after">
                <field name="supplier_taxes_id" widget="many2many_tags" invisible="not purchase_ok"/>
            </field>
            <page name="inventory" position="after">
                <page name="invoicing" string="Accounting" groups="account.group_account_readonly">
                    <group name="properties">
                        <field name="property_account_income_id"/>
                        <field name="property_account_expense_id"/>
                    </group>
                </page>
            </page>
        </field>
    </record>

    <record id="view_category_property_form" model="ir.ui.view">
        <field name="name">product.category.view_category_property_form</field>
        <field name="model">product.category</field>
        <field name="inherit_id" ref="product.product_category_form_view"/>
        <field name="arch" type="xml">
            <group name="first" position="after">
                <group name="account_property" string="Accounts" groups="account.group_account_readonly">
                    <field name="property_account_income_categ_id"/>
                    <field name="property_account_expense_categ_id"/>
                </group>
            </group>
        </field>
    </record>

    <record id="res_config_settings_view_form" model="ir.ui.view">
        <field name="name">res.config.settings.res_config_settings_view_form</field>
        <field name="model">res.config.settings</field>
        <field name="inherit_id" ref="base.res_config_settings_view_form"/>
        <field name="arch" type="xml">
            <app name="general_settings" position="after">
                <app name="account" string="Accounting">
                    <block name="taxes" title="Taxes">
                        <setting id="chart_template_id" help="Choose another under Configuration, Localizations.">
                            <field name="chart_template_id"/>
                        </setting>
                        <setting id="account_sale_tax_id" help="What a new product starts with.">
                            <field name="account_sale_tax_id" domain="[('type_tax_use', '=', 'sale')]"/>
                        </setting>
                        <setting id="account_purchase_tax_id">
                            <field name="account_purchase_tax_id" domain="[('type_tax_use', '=', 'purchase')]"/>
                        </setting>
                        <setting id="account_price_include" help="For taxes that do not say so themselves.">
                            <field name="account_price_include"/>
                        </setting>
                        <setting id="tax_calculation_rounding_method">
                            <field name="tax_calculation_rounding_method"/>
                        </setting>
                        <setting id="account_tax_periodicity">
                            <field name="account_tax_periodicity"/>
                        </setting>
                    </block>
                    <block name="periods" title="Fiscal Year">
                        <setting id="fiscalyear_last_month">
                            <field name="fiscalyear_last_month"/>
                        </setting>
                        <setting id="fiscalyear_last_day">
                            <field name="fiscalyear_last_day"/>
                        </setting>
                        <setting id="fiscalyear_lock_date" help="No entry of this day or earlier can change.">
                            <field name="fiscalyear_lock_date"/>
                        </setting>
                        <setting id="tax_lock_date" help="The same, for entries with taxes.">
                            <field name="tax_lock_date"/>
                        </setting>
                    </block>
                    <block name="default_accounts" title="Default Accounts">
                        <setting id="receivable_account_id">
                            <field name="receivable_account_id"/>
                        </setting>
                        <setting id="payable_account_id">
                            <field name="payable_account_id"/>
                        </setting>
                        <setting id="income_account_id">
                            <field name="income_account_id"/>
                        </setting>
                        <setting id="expense_account_id">
                            <field name="expense_account_id"/>
                        </setting>
                        <setting id="income_currency_exchange_account_id">
                            <field name="income_currency_exchange_account_id"/>
                        </setting>
                        <setting id="expense_currency_exchange_account_id">
                            <field name="expense_currency_exchange_account_id"/>
                        </setting>
                    </block>
                    <block name="invoicing_settings" title="Documents">
                        <setting id="invoice_terms" help="What a new quotation or invoice starts with.">
                            <field name="invoice_terms"/>
                        </setting>
                    </block>
                </app>
            </app>
        </field>
    </record>

    <record id="res_partner_action_customer" model="ir.actions.act_window">
        <field name="name">Customers</field>
        <field name="res_model">res.partner</field>
        <field name="view_mode">list,kanban,form</field>
        <field name="context">{'default_is_company': True, 'default_customer_rank': 1}</field>
    </record>

    <record id="res_partner_action_supplier" model="ir.actions.act_window">
        <field name="name">Vendors</field>
        <field name="res_model">res.partner</field>
        <field name="view_mode">list,kanban,form</field>
        <field name="domain">[('supplier_rank', '&gt;', 0)]</field>
        <field name="context">{'default_is_company': True, 'default_supplier_rank': 1}</field>
    </record>
</odoo>
