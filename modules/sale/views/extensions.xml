<odoo>
    <record id="act_res_partner_2_sale_order" model="ir.actions.act_window">
        <field name="name">Quotations and Orders</field>
        <field name="res_model">sale.order</field>
        <field name="view_mode">list,form</field>
        <field name="view_id" ref="view_quotation_tree"/>
        <field name="domain">[('partner_id', 'child_of', active_id)]</field>
        <field name="context">{'default_partner_id': active_id}</field>
    </record>

    <record id="res_partner_view_buttons" model="ir.ui.view">
        <field name="name">res.partner.res_partner_view_buttons</field>
        <field name="model">res.partner</field>
        <field name="inherit_id" ref="base.view_partner_form"/>
        <field name="arch" type="xml">
            <div name="button_box" position="inside">
                <button name="%(act_res_partner_2_sale_order)d" type="action" class="oe_stat_button" icon="fa-usd" groups="sales_team.group_sale_salesman">
                    <field name="sale_order_count" widget="statinfo" string="Sales"/>
                </button>
            </div>
        </field>
    </record>

    <record id="product_template_form_view" model="ir.ui.view">
        <field name="name">product.template.product_template_form_view</field>
        <field name="model">product.template</field>
        <field name="inherit_id" ref="product.product_template_form_view"/>
        <field name="arch" type="xml">
            <field name="type" position="after">
                <field name="invoice_policy" invisible="not sale_ok"/>
            </field>
        </field>
    </record>

    <record id="account_invoice_form" model="ir.ui.view">
        <field name="name">account.move.account_invoice_form</field>
        <field name="model">account.move</field>
        <field name="inherit_id" ref="account.view_move_form"/>
        <field name="arch" type="xml">
            <div name="button_box" position="inside">
                <button name="action_view_source_sale_orders" type="object" class="oe_stat_button" icon="fa-usd" invisible="not sale_order_count">
                    <field name="sale_order_count" widget="statinfo" string="Sales Orders"/>
                </button>
            </div>
            <field name="invoice_user_id" position="after">
                <field name="team_id" invisible="journal_type != 'sale'"/>
            </field>
        </field>
    </record>

    <record id="res_config_settings_view_form" model="ir.ui.view">
        <field name="name">res.config.settings.res_config_settings_view_form</field>
        <field name="model">res.config.settings</field>
        <field name="inherit_id" ref="base.res_config_settings_view_form"/>
        <field name="arch" type="xml">
            <app name="general_settings" position="after">
                <app name="sale_management" string="Sales">
                    <block name="catalog_setting_container" title="Products and Prices">
                        <setting id="group_uom" help="Sell in other units than pieces.">
                            <field name="group_uom"/>
                        </setting>
                        <setting id="group_product_pricelist" help="Give customers their own prices or currency.">
                            <field name="group_product_pricelist"/>
                        </setting>
                        <setting id="group_product_variant" help="Keep several variants of a product.">
                            <field name="group_product_variant"/>
                        </setting>
                    </block>
                </app>
            </app>
        </field>
    </record>
</odoo>
