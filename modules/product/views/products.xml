<odoo>
    <!-- What the forms of a product and of a variant share, so that one extension reaches both. -->
    <record id="product_template_form_view" model="ir.ui.view">
        <field name="name">product.template.product_template_form_view</field>
        <field name="model">product.template</field>
        <field name="priority">16</field>
        <field name="arch" type="xml">
            <form>
                <header/>
                <sheet name="product_form">
                    <div class="oe_button_box" name="button_box"/>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <field name="image_1920" widget="image" class="oe_avatar"/>
                    <div class="oe_title">
                        <h1><field name="name" placeholder="e.g. Office chair"/></h1>
                    </div>
                    <div name="options" class="d-flex gap-3 mb-2">
                        <span class="d-inline-flex gap-1"><field name="sale_ok"/><label for="sale_ok"/></span>
                        <span class="d-inline-flex gap-1"><field name="purchase_ok"/><label for="purchase_ok"/></span>
                    </div>
                    <notebook>
                        <page name="general_information" string="General Information">
                            <group>
                                <group name="group_general">
                                    <field name="type" widget="radio" options="{'horizontal': true}"/>
                                    <field name="categ_id"/>
                                    <field name="default_code"/>
                                    <field name="barcode"/>
                                    <field name="company_id" groups="base.group_multi_company"/>
                                </group>
                                <group name="group_standard_price">
                                    <field name="currency_id" invisible="1"/>
                                    <field name="list_price" widget="monetary"/>
                                    <field name="standard_price" widget="monetary"/>
                                    <field name="uom_id" groups="uom.group_uom"/>
                                </group>
                            </group>
                            <group name="internal_notes" string="Internal Notes">
                                <field name="description" nolabel="1" colspan="2"/>
                            </group>
                        </page>
                        <page name="sales" string="Sales" invisible="not sale_ok">
                            <group name="sale">
                                <group name="extra_info">
                                    <field name="product_tag_ids" widget="many2many_tags" options="{'color_field': 'color'}"/>
                                </group>
                            </group>
                            <group name="description">
                                <field name="description_sale" placeholder="Printed on quotations and invoices"/>
                            </group>
                        </page>
                        <page name="purchase" string="Purchase" invisible="not purchase_ok">
                            <group name="purchase">
                                <group name="bill">
                                    <field name="uom_po_id" groups="uom.group_uom"/>
                                    <field name="description_purchase"/>
                                </group>
                            </group>
                        </page>
                        <page name="inventory" string="Logistics" invisible="type == 'service'">
                            <group name="inventory">
                                <group name="group_lots_and_weight">
                                    <field name="weight"/>
                                    <field name="volume"/>
                                </group>
                            </group>
                        </page>
                    </notebook>
                </sheet>
                <chatter/>
            </form>
        </field>
    </record>

    <record id="product_template_only_form_view" model="ir.ui.view">
        <field name="name">product.template.product_template_only_form_view</field>
        <field name="model">product.template</field>
        <field name="inherit_id" ref="product_template_form_view"/>
        <field name="mode">primary</field>
        <field name="priority">8</field>
        <field name="arch" type="xml">
            <form position="attributes">
                <attribute name="name">Product Template</attribute>
            </form>
            <field name="barcode" position="attributes">
                <attribute name="invisible">product_variant_count > 1</attribute>
            </field>
        </field>
    </record>

    <record id="product_normal_form_view" model="ir.ui.view">
        <field name="name">product.product.product_normal_form_view</field>
        <field name="model">product.product</field>
        <field name="inherit_id" ref="product_template_form_view"/>
        <field name="mode">primary</field>
        <field name="arch" type="xml">
            <field name="list_price" position="after">
                <field name="price_extra" widget="monetary" groups="product.group_product_variant"/>
            </field>
        </field>
    </record>

    <record id="product_template_tree_view" model="ir.ui.view">
        <field name="name">product.template.list</field>
        <field name="model">product.template</field>
        <field name="arch" type="xml">
            <list>
                <field name="is_favorite" widget="boolean_favorite" nolabel="1"/>
                <field name="name" string="Product"/>
                <field name="default_code"/>
                <field name="barcode" optional="hide"/>
                <field name="product_tag_ids" widget="many2many_tags" options="{'color_field': 'color'}" optional="hide"/>
                <field name="categ_id" optional="show"/>
                <field name="type" optional="hide"/>
                <field name="currency_id" column_invisible="1"/>
                <field name="list_price" string="Sales Price" widget="monetary"/>
                <field name="standard_price" widget="monetary" optional="show"/>
                <field name="uom_id" string="Unit" groups="uom.group_uom"/>
            </list>
        </field>
    </record>

    <record id="product_product_tree_view" model="ir.ui.view">
        <field name="name">product.product.list</field>
        <field name="model">product.product</field>
        <field name="arch" type="xml">
            <list>
                <field name="is_favorite" widget="boolean_favorite" nolabel="1"/>
                <field name="name" string="Product"/>
                <field name="default_code"/>
                <field name="barcode" optional="hide"/>
                <field name="product_tag_ids" widget="many2many_tags" options="{'color_field': 'color'}" optional="hide"/>
                <field name="categ_id" optional="show"/>
                <field name="type" optional="hide"/>
                <field name="currency_id" column_invisible="1"/>
                <field name="lst_price" string="Sales Price" widget="monetary"/>
                <field name="standard_price" widget="monetary" optional="show"/>
                <field name="uom_id" string="Unit" groups="uom.group_uom"/>
            </list>
        </field>
    </record>

    <record id="product_template_kanban_view" model="ir.ui.view">
        <field name="name">product.template.kanban</field>
        <field name="model">product.template</field>
        <field name="arch" type="xml">
            <kanban>
                <field name="currency_id"/>
                <templates>
                    <t t-name="card" class="flex-row">
                        <aside t-if="record.image_128.raw_value">
                            <field name="image_128" widget="image" options="{'size': [64, 64]}"/>
                        </aside>
                        <main class="ps-2">
                            <field name="name" class="fw-bold"/>
                            <field name="default_code" class="text-muted"/>
                            <field name="list_price" widget="monetary"/>
                        </main>
                    </t>
                </templates>
            </kanban>
        </field>
    </record>

    <record id="product_template_search_view" model="ir.ui.view">
        <field name="name">product.template.search</field>
        <field name="model">product.template</field>
        <field name="arch" type="xml">
            <search>
                <field name="name" string="Product" filter_domain="['|', '|', ('name', 'ilike', self), ('default_code', 'ilike', self), ('barcode', 'ilike', self)]"/>
                <field name="categ_id" operator="child_of"/>
                <field name="product_tag_ids"/>
                <filter name="goods" string="Goods" domain="[('type', '=', 'consu')]"/>
                <filter name="services" string="Services" domain="[('type', '=', 'service')]"/>
                <separator/>
                <filter name="filter_to_sell" string="For Sale" domain="[('sale_ok', '=', True)]"/>
                <filter name="filter_to_purchase" string="For Purchase" domain="[('purchase_ok', '=', True)]"/>
                <separator/>
                <filter name="inactive" string="Archived" domain="[('active', '=', False)]"/>
                <group string="Group By">
                    <filter name="type" string="Product Type" context="{'group_by': 'type'}"/>
                    <filter name="categ_id" string="Category" context="{'group_by': 'categ_id'}"/>
                </group>
            </search>
        </field>
    </record>

    <record id="product_search_form_view" model="ir.ui.view">
        <field name="name">product.product.product_search_form_view</field>
        <field name="model">product.product</field>
        <field name="inherit_id" ref="product_template_search_view"/>
        <field name="mode">primary</field>
        <field name="arch" type="xml">
            <field name="categ_id" position="after">
                <field name="product_tmpl_id"/>
            </field>
        </field>
    </record>

    <record id="product_template_action" model="ir.actions.act_window">
        <field name="name">Products</field>
        <field name="res_model">product.template</field>
        <field name="view_mode">list,kanban,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Create a product</p>
            <p>A product is anything that you sell or buy: goods or a service.</p>
        </field>
    </record>

    <record id="product_normal_action_sell" model="ir.actions.act_window">
        <field name="name">Product Variants</field>
        <field name="res_model">product.product</field>
        <field name="view_mode">list,form</field>
    </record>
</odoo>
