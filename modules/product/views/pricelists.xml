<odoo>
    <record id="product_pricelist_view_tree" model="ir.ui.view">
        <field name="name">product.pricelist.list</field>
        <field name="model">product.pricelist</field>
        <field name="arch" type="xml">
            <list>
                <field name="sequence" widget="handle"/>
                <field name="name"/>
                <field name="currency_id"/>
                <field name="company_id" groups="base.group_multi_company"/>
            </list>
        </field>
    </record>

    <record id="product_pricelist_view" model="ir.ui.view">
        <field name="name">product.pricelist.form</field>
        <field name="model">product.pricelist</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <div class="oe_title">
                        <h1><field name="name" placeholder="e.g. Resellers"/></h1>
                    </div>
                    <group name="pricelist_settings">
                        <group>
                            <field name="currency_id"/>
                            <field name="company_id" groups="base.group_multi_company"/>
                        </group>
                    </group>
                    <field name="item_ids">
                        <list editable="bottom">
                            <field name="categ_id"/>
                            <field name="product_tmpl_id"/>
                            <field name="product_id" groups="product.group_product_variant"/>
                            <field name="min_quantity"/>
                            <field name="compute_price"/>
                            <field name="fixed_price" invisible="compute_price != 'fixed'"/>
                            <field name="percent_price" invisible="compute_price != 'percentage'"/>
                            <field name="base" optional="hide"/>
                            <field name="price_discount" optional="hide"/>
                            <field name="price_round" optional="hide"/>
                            <field name="price_surcharge" optional="hide"/>
                            <field name="date_start" optional="show"/>
                            <field name="date_end" optional="show"/>
                        </list>
                    </field>
                </sheet>
            </form>
        </field>
    </record>

    <record id="product_pricelist_action2" model="ir.actions.act_window">
        <field name="name">Pricelists</field>
        <field name="res_model">product.pricelist</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Create a pricelist</p>
            <p>A pricelist gives customers their own prices, or prices in their own currency.</p>
        </field>
    </record>

    <record id="view_partner_property_form" model="ir.ui.view">
        <field name="name">res.partner.view_partner_property_form</field>
        <field name="model">res.partner</field>
        <field name="inherit_id" ref="base.view_partner_form"/>
        <field name="arch" type="xml">
            <group name="sale" position="inside">
                <field name="property_product_pricelist" groups="product.group_product_pricelist"/>
            </group>
        </field>
    </record>
</odoo>
