<odoo>
    <record id="product_uom_tree_view" model="ir.ui.view">
        <field name="name">uom.uom.list</field>
        <field name="model">uom.uom</field>
        <field name="arch" type="xml">
            <list editable="bottom">
                <field name="name"/>
                <field name="category_id"/>
                <field name="uom_type"/>
                <field name="factor_inv" digits="[16, 6]"/>
                <field name="rounding" digits="[16, 4]"/>
            </list>
        </field>
    </record>

    <record id="product_uom_form_view" model="ir.ui.view">
        <field name="name">uom.uom.form</field>
        <field name="model">uom.uom</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group name="uom_details">
                            <field name="name"/>
                            <field name="category_id"/>
                            <field name="uom_type"/>
                        </group>
                        <group name="active_rounding">
                            <field name="factor_inv" digits="[16, 6]" invisible="uom_type == 'reference'"/>
                            <field name="rounding" digits="[16, 4]"/>
                            <field name="active"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="product_uom_form_action" model="ir.actions.act_window">
        <field name="name">Units of Measure</field>
        <field name="res_model">uom.uom</field>
        <field name="view_mode">list,form</field>
    </record>
</odoo>
