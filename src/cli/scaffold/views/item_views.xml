<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="view_item_list" model="ir.ui.view">
        <field name="name">x_MODULE.item.list</field>
        <field name="model">x_MODULE.item</field>
        <field name="arch" type="xml">
            <list>
                <field name="x_name"/>
                <field name="x_quantity"/>
                <field name="x_value" sum="Total"/>
            </list>
        </field>
    </record>

    <record id="view_item_form" model="ir.ui.view">
        <field name="name">x_MODULE.item.form</field>
        <field name="model">x_MODULE.item</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button string="Take one" type="action" name="%(action_take_one)d" class="btn-primary"/>
                </header>
                <sheet>
                    <group>
                        <field name="x_name"/>
                        <field name="x_quantity"/>
                        <field name="x_price"/>
                        <field name="x_value"/>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="action_items" model="ir.actions.act_window">
        <field name="name">Items</field>
        <field name="res_model">x_MODULE.item</field>
        <field name="view_mode">list,form</field>
    </record>

    <menuitem id="menu_root" name="TITLE">
        <menuitem id="menu_items" action="action_items"/>
    </menuitem>
</odoo>
