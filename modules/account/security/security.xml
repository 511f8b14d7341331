<odoo>
    <record id="base.module_category_accounting_accounting" model="ir.module.category" forcecreate="1">
        <field name="name">Accounting</field>
    </record>

    <record id="group_account_readonly" model="res.groups">
        <field name="name">Read-only</field>
        <field name="category_id" ref="base.module_category_accounting_accounting"/>
        <field name="implied_ids" eval="[(4, ref('base.group_user'))]"/>
    </record>

    <record id="group_account_invoice" model="res.groups">
        <field name="name">Invoicing</field>
        <field name="category_id" ref="base.module_category_accounting_accounting"/>
        <field name="implied_ids" eval="[(4, ref('base.group_user')), (4, ref('base.group_partner_manager'))]"/>
    </record>

    <record id="group_account_user" model="res.groups">
        <field name="name">Accountant</field>
        <field name="category_id" ref="base.module_category_accounting_accounting"/>
        <field name="implied_ids" eval="[(4, ref('group_account_invoice')), (4, ref('group_account_readonly'))]"/>
    </record>

    <record id="group_account_manager" model="res.groups">
        <field name="name">Administrator</field>
        <field name="category_id" ref="base.module_category_accounting_accounting"/>
        <field name="implied_ids" eval="[(4, ref('group_account_user'))]"/>
    </record>

    <record id="account_move_comp_rule" model="ir.rule">
        <field name="name">account.move: own companies</field>
        <field name="model_id" ref="model_account_move"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
    </record>

    <record id="account_move_line_comp_rule" model="ir.rule">
        <field name="name">account.move.line: own companies</field>
        <field name="model_id" ref="model_account_move_line"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
    </record>

    <record id="account_account_comp_rule" model="ir.rule">
        <field name="name">account.account: own companies</field>
        <field name="model_id" ref="model_account_account"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
    </record>

    <record id="account_journal_comp_rule" model="ir.rule">
        <field name="name">account.journal: own companies</field>
        <field name="model_id" ref="model_account_journal"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
    </record>

    <record id="account_tax_comp_rule" model="ir.rule">
        <field name="name">account.tax: own companies</field>
        <field name="model_id" ref="model_account_tax"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
    </record>

    <record id="account_fiscal_position_comp_rule" model="ir.rule">
        <field name="name">account.fiscal.position: own companies</field>
        <field name="model_id" ref="model_account_fiscal_position"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
    </record>

    <record id="account_payment_comp_rule" model="ir.rule">
        <field name="name">account.payment: own companies</field>
        <field name="model_id" ref="model_account_payment"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
    </record>

    <record id="account_partial_reconcile_comp_rule" model="ir.rule">
        <field name="name">account.partial.reconcile: own companies</field>
        <field name="model_id" ref="model_account_partial_reconcile"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
    </record>

    <record id="account_reconcile_model_comp_rule" model="ir.rule">
        <field name="name">account.reconcile.model: own companies</field>
        <field name="model_id" ref="model_account_reconcile_model"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
    </record>

    <record id="account_report_external_value_comp_rule" model="ir.rule">
        <field name="name">account.report.external.value: own companies</field>
        <field name="model_id" ref="model_account_report_external_value"/>
        <field name="domain_force">[('company_id', 'in', company_ids)]</field>
    </record>

    <record id="account_payment_term_comp_rule" model="ir.rule">
        <field name="name">account.payment.term: own companies</field>
        <field name="model_id" ref="model_account_payment_term"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>

    <record id="account_tax_group_comp_rule" model="ir.rule">
        <field name="name">account.tax.group: own companies</field>
        <field name="model_id" ref="model_account_tax_group"/>
        <field name="domain_force">[('company_id', 'in', company_ids + [False])]</field>
    </record>

    <record id="account_move_see_all" model="ir.rule">
        <field name="name">All entries</field>
        <field name="model_id" ref="model_account_move"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[(4, ref('group_account_invoice')), (4, ref('group_account_readonly'))]"/>
    </record>

    <record id="account_move_line_see_all" model="ir.rule">
        <field name="name">All journal items</field>
        <field name="model_id" ref="model_account_move_line"/>
        <field name="domain_force">[(1, '=', 1)]</field>
        <field name="groups" eval="[(4, ref('group_account_invoice')), (4, ref('group_account_readonly'))]"/>
    </record>
</odoo>
