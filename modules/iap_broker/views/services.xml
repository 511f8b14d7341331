<odoo>
    <record id="service_list" model="ir.ui.view">
        <field name="model">iap.broker.service</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="technical_name"/>
                <field name="sandbox"/>
                <field name="has_key"/>
            </list>
        </field>
    </record>

    <record id="service_form" model="ir.ui.view">
        <field name="model">iap.broker.service</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="action_generate_key" type="object" string="Generate a Key" class="btn-primary" invisible="has_key"/>
                    <button name="action_generate_key" type="object" string="Replace the Key" invisible="not has_key"
                            confirm="The present key stops working at once."/>
                </header>
                <sheet>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <field name="icon" widget="image" class="oe_avatar"/>
                    <div class="oe_title">
                        <h1><field name="name" placeholder="The name that customers see"/></h1>
                    </div>
                    <group>
                        <group>
                            <field name="technical_name"/>
                            <field name="currency_id"/>
                            <field name="privacy_policy" widget="url"/>
                        </group>
                        <group>
                            <field name="sandbox"/>
                            <field name="trial_credits" digits="[15, 2]"/>
                            <field name="trial_limit" invisible="not trial_credits"/>
                        </group>
                    </group>
                    <group>
                        <field name="description"/>
                        <field name="payment_instructions"/>
                    </group>
                    <notebook>
                        <page string="Packs">
                            <field name="pack_ids">
                                <list>
                                    <field name="name"/>
                                    <field name="amount" digits="[15, 2]"/>
                                    <field name="price"/>
                                    <field name="currency_id" column_invisible="True"/>
                                </list>
                                <form>
                                    <field name="icon" widget="image" class="oe_avatar"/>
                                    <group>
                                        <field name="name"/>
                                        <field name="amount"/>
                                        <field name="price"/>
                                        <field name="description"/>
                                        <field name="active"/>
                                        <field name="currency_id" invisible="True"/>
                                    </group>
                                </form>
                            </field>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="order_list" model="ir.ui.view">
        <field name="model">iap.broker.order</field>
        <field name="arch" type="xml">
            <list decoration-muted="state == 'cancelled'">
                <field name="name"/>
                <field name="create_date" string="Ordered"/>
                <field name="customer"/>
                <field name="service_id"/>
                <field name="pack_id"/>
                <field name="price"/>
                <field name="currency_id" column_invisible="True"/>
                <field name="state" widget="badge" decoration-warning="state == 'waiting'" decoration-success="state == 'confirmed'"/>
            </list>
        </field>
    </record>

    <record id="order_form" model="ir.ui.view">
        <field name="model">iap.broker.order</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="action_confirm" type="object" string="Confirm" class="btn-primary" invisible="state == 'confirmed'"
                            confirm="Has the order been paid? Its credits are given at once."/>
                    <button name="action_cancel" type="object" string="Cancel" invisible="state != 'waiting'"/>
                    <field name="state" widget="statusbar" statusbar_visible="waiting,confirmed"/>
                </header>
                <sheet>
                    <div class="oe_title">
                        <h1><field name="name"/></h1>
                    </div>
                    <group>
                        <group>
                            <field name="account_id" readonly="state == 'confirmed'"/>
                            <field name="service_id"/>
                            <field name="customer"/>
                            <field name="email" widget="email"/>
                        </group>
                        <group>
                            <field name="pack_id" readonly="state == 'confirmed'" domain="[('service_id', '=', service_id)]"/>
                            <field name="amount" readonly="state == 'confirmed'"/>
                            <field name="price" readonly="state == 'confirmed'"/>
                            <field name="currency_id" invisible="True"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="order_search" model="ir.ui.view">
        <field name="model">iap.broker.order</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="customer"/>
                <field name="service_id"/>
                <filter name="waiting" string="Waiting for Payment" domain="[('state', '=', 'waiting')]"/>
            </search>
        </field>
    </record>
</odoo>
