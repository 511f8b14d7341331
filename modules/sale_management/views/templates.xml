<odoo>
    <record id="sale_order_template_view_form" model="ir.ui.view">
        <field name="name">sale.order.template.form</field>
        <field name="model">sale.order.template</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <group>
                        <field name="name"/>
                        <field name="number_of_days"/>
                    </group>
                    <field name="sale_order_template_line_ids" widget="section_and_note_one2many">
                        <list editable="bottom">
                            <control>
                                <create name="add_line_control" string="Add a product"/>
                                <create name="add_section_control" string="Add a section" context="{'default_display_type': 'line_section'}"/>
                                <create name="add_note_control" string="Add a note" context="{'default_display_type': 'line_note'}"/>
                            </control>
                            <field name="sequence" widget="handle"/>
                            <field name="display_type" column_invisible="1"/>
                            <field name="product_id" required="not display_type"/>
                            <field name="name" widget="section_and_note_text"/>
                            <field name="product_uom_qty"/>
                        </list>
                    </field>
                    <field name="note" placeholder="Terms and conditions"/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="sale_order_template_action" model="ir.actions.act_window">
        <field name="name">Quotation Templates</field>
        <field name="res_model">sale.order.template</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html">
            <p class="o_view_nocontent_smiling_face">Create a quotation template</p>
            <p>It fills a new quotation with the lines and terms that you often offer.</p>
        </field>
    </record>

    <menuitem id="sale_order_template_menu" action="sale_order_template_action" parent="sale.menu_sales_config" sequence="10"/>

    <record id="sale_order_form_quote" model="ir.ui.view">
        <field name="name">sale.order.sale_order_form_quote</field>
        <field name="model">sale.order</field>
        <field name="inherit_id" ref="sale.view_order_form"/>
        <field name="arch" type="xml">
            <group name="partner_details" position="inside">
                <field name="sale_order_template_id" invisible="state not in ('draft', 'sent')" options="{'no_create': True}"/>
            </group>
        </field>
    </record>
</odoo>
