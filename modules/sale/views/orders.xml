<odoo>
    <record id="view_order_form" model="ir.ui.view">
        <field name="name">sale.order.form</field>
        <field name="model">sale.order</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="%(action_view_sale_advance_payment_inv)d" id="create_invoice" type="action" string="Create Invoice" class="btn-primary" invisible="invoice_status != 'to invoice'"/>
                    <button name="%(action_view_sale_advance_payment_inv)d" id="create_invoice_percentage" type="action" string="Create Invoice" invisible="invoice_status != 'no' or state != 'sale'"/>
                    <button name="action_quotation_send" id="send_by_email_primary" type="object" string="Send by Email" class="btn-primary" invisible="state != 'draft'"/>
                    <button name="action_confirm" id="action_confirm" type="object" string="Confirm" class="btn-primary" invisible="state != 'sent'"/>
                    <button name="action_confirm" type="object" string="Confirm" invisible="state != 'draft'"/>
                    <button name="action_quotation_send" id="send_by_email" type="object" string="Send by Email" invisible="state not in ('sent', 'sale')"/>
                    <button name="action_lock" type="object" string="Lock" invisible="locked or state != 'sale'" groups="sales_team.group_sale_manager"/>
                    <button name="action_unlock" type="object" string="Unlock" invisible="not locked" groups="sales_team.group_sale_manager"/>
                    <button name="action_cancel" type="object" string="Cancel" invisible="state == 'cancel' or locked or not id"/>
                    <button name="action_draft" type="object" string="Set to Quotation" invisible="state != 'cancel'"/>
                    <field name="state" widget="statusbar" statusbar_visible="draft,sent,sale"/>
                </header>
                <sheet>
                    <div class="oe_button_box" name="button_box">
                        <button name="action_view_invoice" type="object" class="oe_stat_button" icon="fa-pencil-square-o" invisible="not invoice_count">
                            <field name="invoice_count" widget="statinfo" string="Invoices"/>
                        </button>
                    </div>
                    <div class="oe_title">
                        <h1><field name="name" readonly="1"/></h1>
                    </div>
                    <group name="sale_header">
                        <group name="partner_details">
                            <field name="partner_id" readonly="state not in ('draft', 'sent')"/>
                            <field name="partner_invoice_id" invisible="not partner_id" readonly="locked or state == 'cancel'"/>
                            <field name="partner_shipping_id" invisible="not partner_id" readonly="locked or state == 'cancel'"/>
                        </group>
                        <group name="order_details">
                            <field name="validity_date" invisible="state == 'sale'" readonly="state not in ('draft', 'sent')"/>
                            <field name="date_order" readonly="state not in ('draft', 'sent')"/>
                            <field name="pricelist_id" groups="product.group_product_pricelist" readonly="state not in ('draft', 'sent')"/>
                            <field name="currency_id" invisible="1"/>
                            <field name="payment_term_id" options="{'no_create': True}"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="order_lines" string="Order Lines">
                            <field name="order_line" widget="section_and_note_one2many" readonly="locked or state == 'cancel'">
                                <list editable="bottom">
                                    <control>
                                        <create name="add_line_control" string="Add a product"/>
                                        <create name="add_section_control" string="Add a section" context="{'default_display_type': 'line_section'}"/>
                                        <create name="add_note_control" string="Add a note" context="{'default_display_type': 'line_note'}"/>
                                    </control>
                                    <field name="sequence" widget="handle"/>
                                    <field name="display_type" column_invisible="1"/>
                                    <field name="is_downpayment" column_invisible="1"/>
                                    <field name="product_id" required="not display_type and not is_downpayment"/>
                                    <field name="product_template_id" column_invisible="1"/>
                                    <field name="name" widget="section_and_note_text"/>
                                    <field name="product_uom_qty"/>
                                    <field name="qty_delivered" column_invisible="parent.state != 'sale'" optional="show"/>
                                    <field name="qty_invoiced" column_invisible="parent.state != 'sale'" optional="show"/>
                                    <field name="product_uom" groups="uom.group_uom" optional="show"/>
                                    <field name="price_unit"/>
                                    <field name="tax_id" widget="many2many_tags" domain="[('type_tax_use', '=', 'sale'), ('company_id', '=', parent.company_id)]" options="{'no_create': True}"/>
                                    <field name="discount" string="Disc. %%" optional="show"/>
                                    <field name="currency_id" column_invisible="1"/>
                                    <field name="price_subtotal"/>
                                    <field name="price_total" optional="hide"/>
                                </list>
                            </field>
                            <group name="note_group">
                                <group>
                                    <field name="note" nolabel="1" colspan="2" placeholder="Terms and conditions"/>
                                </group>
                                <group name="sale_total" class="oe_subtotal_footer">
                                    <field name="amount_untaxed"/>
                                    <field name="amount_tax"/>
                                    <field name="amount_total" class="oe_subtotal_footer_separator"/>
                                    <field name="tax_totals" invisible="1"/>
                                </group>
                            </group>
                        </page>
                        <page name="other_information" string="Other Info">
                            <group>
                                <group name="sales_person" string="Sales">
                                    <field name="user_id" widget="many2one_avatar_user"/>
                                    <field name="team_id"/>
                                    <field name="company_id" groups="base.group_multi_company" readonly="state not in ('draft', 'sent')"/>
                                    <field name="client_order_ref"/>
                                    <field name="tag_ids" widget="many2many_tags" options="{'color_field': 'color'}"/>
                                </group>
                                <group name="sale_info" string="Invoicing">
                                    <field name="fiscal_position_id" options="{'no_create': True}"/>
                                    <field name="invoice_status" invisible="state != 'sale'"/>
                                </group>
                            </group>
                            <group>
                                <group name="sale_shipping" string="Delivery">
                                    <field name="commitment_date"/>
                                </group>
                                <group name="sale_reporting" string="Tracking">
                                    <field name="origin"/>
                                </group>
                            </group>
                        </page>
                    </notebook>
                </sheet>
                <chatter/>
            </form>
        </field>
    </record>

    <record id="sale_order_tree" model="ir.ui.view">
        <field name="name">sale.order.sale_order_tree</field>
        <field name="model">sale.order</field>
        <field name="priority">20</field>
        <field name="arch" type="xml">
            <list decoration-muted="state == 'cancel'">
                <field name="name" string="Number" decoration-bf="1"/>
                <field name="date_order" string="Date" widget="date"/>
                <field name="partner_id"/>
                <field name="user_id" widget="many2one_avatar_user" optional="show"/>
                <field name="team_id" optional="hide"/>
                <field name="client_order_ref" optional="hide"/>
                <field name="tag_ids" widget="many2many_tags" options="{'color_field': 'color'}" optional="hide"/>
                <field name="company_id" groups="base.group_multi_company" optional="show"/>
                <field name="currency_id" column_invisible="1"/>
                <field name="amount_untaxed" sum="Untaxed" optional="hide"/>
                <field name="amount_total" sum="Total" decoration-bf="1"/>
                <field name="invoice_status" widget="badge" decoration-success="invoice_status == 'invoiced'" decoration-info="invoice_status == 'to invoice'" invisible="state != 'sale'" optional="show"/>
                <field name="state" widget="badge" decoration-success="state == 'sale'" decoration-info="state in ('draft', 'sent')"/>
            </list>
        </field>
    </record>

    <record id="view_order_tree" model="ir.ui.view">
        <field name="name">sale.order.view_order_tree</field>
        <field name="model">sale.order</field>
        <field name="inherit_id" ref="sale_order_tree"/>
        <field name="mode">primary</field>
        <field name="priority">2</field>
        <field name="arch" type="xml">
            <field name="state" position="attributes">
                <attribute name="optional">hide</attribute>
            </field>
        </field>
    </record>

    <record id="view_quotation_tree" model="ir.ui.view">
        <field name="name">sale.order.view_quotation_tree</field>
        <field name="model">sale.order</field>
        <field name="inherit_id" ref="sale_order_tree"/>
        <field name="mode">primary</field>
        <field name="priority">4</field>
        <field name="arch" type="xml">
            <field name="invoice_status" position="attributes">
                <attribute name="optional">hide</attribute>
            </field>
        </field>
    </record>

    <record id="view_quotation_tree_with_onboarding" model="ir.ui.view">
        <field name="name">sale.order.view_quotation_tree_with_onboarding</field>
        <field name="model">sale.order</field>
        <field name="inherit_id" ref="view_quotation_tree"/>
        <field name="mode">primary</field>
        <field name="arch" type="xml">
            <field name="date_order" position="after">
                <field name="validity_date" optional="hide"/>
            </field>
        </field>
    </record>

    <record id="view_sale_order_kanban" model="ir.ui.view">
        <field name="name">sale.order.kanban</field>
        <field name="model">sale.order</field>
        <field name="arch" type="xml">
            <kanban>
                <field name="currency_id"/>
                <templates>
                    <t t-name="card">
                        <div class="d-flex justify-content-between fw-bold">
                            <field name="partner_id"/>
                            <field name="amount_total"/>
                        </div>
                        <footer class="d-flex justify-content-between">
                            <field name="name" class="text-muted"/>
                            <field name="state" widget="badge"/>
                        </footer>
                    </t>
                </templates>
            </kanban>
        </field>
    </record>

    <record id="view_sales_order_filter" model="ir.ui.view">
        <field name="name">sale.order.search</field>
        <field name="model">sale.order</field>
        <field name="arch" type="xml">
            <search>
                <field name="name" string="Order" filter_domain="['|', '|', ('name', 'ilike', self), ('client_order_ref', 'ilike', self), ('partner_id', 'ilike', self)]"/>
                <field name="partner_id" operator="child_of"/>
                <field name="user_id"/>
                <field name="team_id"/>
                <field name="order_line" string="Product" filter_domain="[('order_line.product_id', 'ilike', self)]"/>
                <filter name="my_sale_orders_filter" string="Mine" domain="[('user_id', '=', uid)]"/>
                <separator/>
                <filter name="draft" string="Quotations" domain="[('state', 'in', ('draft', 'sent'))]"/>
                <filter name="sales" string="Sales Orders" domain="[('state', '=', 'sale')]"/>
                <filter name="to_invoice" string="To Invoice" domain="[('invoice_status', '=', 'to invoice')]"/>
                <separator/>
                <filter name="order_date" string="Order Date" date="date_order"/>
                <group string="Group By">
                    <filter name="salesperson" string="Salesperson" context="{'group_by': 'user_id'}"/>
                    <filter name="customer" string="Customer" context="{'group_by': 'partner_id'}"/>
                    <filter name="order_month" string="Month" context="{'group_by': 'date_order:month'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="sale_order_view_search_inherit_quotation" model="ir.ui.view">
        <field name="name">sale.order.sale_order_view_search_inherit_quotation</field>
        <field name="model">sale.order</field>
        <field name="inherit_id" ref="view_sales_order_filter"/>
        <field name="mode">primary</field>
        <field name="priority">20</field>
        <field name="arch" type="xml">
            <filter name="sales" position="before">
                <filter name="expired" string="Expired" domain="[('state', 'in', ('draft', 'sent')), ('validity_date', '&lt;', context_today().strftime('%%Y-%%m-%%d'))]"/>
            </filter>
        </field>
    </record>

    <record id="sale_order_view_search_inherit_sale" model="ir.ui.view">
        <field name="name">sale.order.sale_order_view_search_inherit_sale</field>
        <field name="model">sale.order</field>
        <field name="inherit_id" ref="view_sales_order_filter"/>
        <field name="mode">primary</field>
        <field name="priority">20</field>
        <field name="arch" type="xml">
            <filter name="to_invoice" position="after">
                <filter name="upselling" string="To Upsell" domain="[('invoice_status', '=', 'upselling')]"/>
            </filter>
        </field>
    </record>

    <record id="action_quotations_with_onboarding" model="ir.actions.act_window">
        <field name="name">Quotations</field>
        <field name="res_model">sale.order</field>
        <field name="view_mode">list,kanban,form</field>
        <field name="view_id" ref="view_quotation_tree_with_onboarding"/>
        <field name="search_view_id" ref="sale_order_view_search_inherit_quotation"/>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Create a quotation</p>
            <p>When the customer agrees, confirm it, and it becomes an order that you can invoice.</p>
        </field>
    </record>

    <record id="action_quotations" model="ir.actions.act_window">
        <field name="name">Quotations</field>
        <field name="res_model">sale.order</field>
        <field name="view_mode">list,kanban,form</field>
        <field name="view_id" ref="view_quotation_tree"/>
        <field name="search_view_id" ref="sale_order_view_search_inherit_quotation"/>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Create a quotation</p>
            <p>When the customer agrees, confirm it, and it becomes an order that you can invoice.</p>
        </field>
    </record>

    <record id="action_orders" model="ir.actions.act_window">
        <field name="name">Sales Orders</field>
        <field name="res_model">sale.order</field>
        <field name="view_mode">list,kanban,form</field>
        <field name="search_view_id" ref="sale_order_view_search_inherit_sale"/>
        <field name="domain">[('state', '=', 'sale')]</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">No orders yet</p>
            <p>A quotation becomes an order when you confirm it.</p>
        </field>
    </record>

    <record id="action_orders_to_invoice" model="ir.actions.act_window">
        <field name="name">Orders to Invoice</field>
        <field name="res_model">sale.order</field>
        <field name="view_mode">list,form</field>
        <field name="domain">[('invoice_status', '=', 'to invoice')]</field>
        <field name="context">{'create': False}</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Nothing to invoice</p>
            <p>Confirmed orders appear here until they are invoiced.</p>
        </field>
    </record>
</odoo>
