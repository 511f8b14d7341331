<odoo>
    <record id="account_list" model="ir.ui.view">
        <field name="model">iap.broker.account</field>
        <field name="arch" type="xml">
            <list>
                <field name="display_name" string="Customer"/>
                <field name="service_id"/>
                <field name="balance"/>
                <field name="available"/>
            </list>
        </field>
    </record>

    <record id="entry_list" model="ir.ui.view">
        <field name="model">iap.broker.entry</field>
        <field name="arch" type="xml">
            <list create="False" edit="False" delete="False">
                <field name="create_date" string="Date"/>
                <field name="account_id"/>
                <field name="kind"/>
                <field name="description"/>
                <field name="amount"/>
                <field name="balance"/>
            </list>
        </field>
    </record>

    <record id="entry_form" model="ir.ui.view">
        <field name="model">iap.broker.entry</field>
        <field name="arch" type="xml">
            <form delete="False" duplicate="False">
                <group>
                    <field name="account_id" readonly="id"/>
                    <field name="amount" readonly="id" help="A negative amount takes credit back."/>
                    <field name="description" readonly="id"/>
                </group>
            </form>
        </field>
    </record>

    <record id="action_add_credit" model="ir.actions.act_window">
        <field name="name">Add Credit</field>
        <field name="res_model">iap.broker.entry</field>
        <field name="view_mode">form</field>
        <field name="target">new</field>
        <field name="context">{'default_account_id': active_id}</field>
    </record>

    <record id="account_form" model="ir.ui.view">
        <field name="model">iap.broker.account</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="%(action_add_credit)d" type="action" string="Add Credit" class="btn-primary"/>
                </header>
                <sheet>
                    <group>
                        <group>
                            <field name="name"/>
                            <field name="service_id"/>
                            <field name="account_token"/>
                            <field name="dbuuid" invisible="not dbuuid"/>
                        </group>
                        <group>
                            <field name="balance"/>
                            <field name="available"/>
                        </group>
                    </group>
                    <notebook>
                        <page string="Ledger"><field name="entry_ids"/></page>
                        <page string="Holds">
                            <field name="transaction_ids">
                                <list>
                                    <field name="create_date" string="Date"/>
                                    <field name="description"/>
                                    <field name="credit"/>
                                    <field name="captured"/>
                                    <field name="expiry_date"/>
                                    <field name="state"/>
                                </list>
                            </field>
                        </page>
                        <page string="Orders"><field name="order_ids"/></page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="account_search" model="ir.ui.view">
        <field name="model">iap.broker.account</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="account_token"/>
                <field name="service_id"/>
            </search>
        </field>
    </record>

    <record id="entry_search" model="ir.ui.view">
        <field name="model">iap.broker.entry</field>
        <field name="arch" type="xml">
            <search>
                <field name="account_id"/>
                <field name="description"/>
                <filter name="by_service" string="Service" context="{'group_by': 'service_id'}"/>
                <filter name="by_kind" string="Kind" context="{'group_by': 'kind'}"/>
            </search>
        </field>
    </record>
</odoo>
