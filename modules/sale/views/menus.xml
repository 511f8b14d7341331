<odoo>
    <menuitem id="sale_menu_root" name="Sales" sequence="30" groups="sales_team.group_sale_salesman" web_icon="fa fa-line-chart,#ffffff,#d9722b">
        <menuitem id="sale_order_menu" name="Orders" sequence="10">
            <menuitem id="menu_sale_quotations" action="action_quotations_with_onboarding" sequence="10"/>
            <menuitem id="menu_sale_order" name="Orders" action="action_orders" sequence="20"/>
            <menuitem id="res_partner_menu" action="account.res_partner_action_customer" sequence="40"/>
        </menuitem>
        <menuitem id="menu_sale_invoicing" name="To Invoice" sequence="20">
            <menuitem id="menu_sale_order_invoice" action="action_orders_to_invoice"/>
        </menuitem>
        <menuitem id="product_menu_catalog" name="Products" sequence="30">
            <menuitem id="menu_product_template_action" action="product.product_template_action" sequence="10"/>
            <menuitem id="menu_products" action="product.product_normal_action_sell" sequence="20" groups="product.group_product_variant"/>
            <menuitem id="menu_product_pricelist_main" action="product.product_pricelist_action2" sequence="30" groups="product.group_product_pricelist"/>
        </menuitem>
        <menuitem id="menu_sale_report" name="Reporting" sequence="40">
            <menuitem id="menu_reporting_sales" action="action_order_report_all"/>
        </menuitem>
        <menuitem id="menu_sale_config" name="Configuration" sequence="50" groups="sales_team.group_sale_manager">
            <menuitem id="menu_sale_general_settings" action="base.res_config_setting_act_window" sequence="1" groups="base.group_system"/>
            <menuitem id="sales_team_config" action="sales_team.crm_team_action_config" sequence="10"/>
            <menuitem id="menu_sales_config" name="Sales Orders" sequence="20">
                <menuitem id="menu_tag_config" action="sales_team.sales_team_crm_tag_action" sequence="20"/>
            </menuitem>
            <menuitem id="prod_config_main" name="Products" sequence="30">
                <menuitem id="menu_product_categories" action="product.product_category_action_form" sequence="10"/>
                <menuitem id="menu_product_uom_form_action" action="uom.product_uom_form_action" sequence="20" groups="uom.group_uom"/>
            </menuitem>
        </menuitem>
    </menuitem>
</odoo>
