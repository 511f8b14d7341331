<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="view_appointment_calendar" model="ir.ui.view">
        <field name="name">x_estate.appointment.calendar</field>
        <field name="model">x_estate.appointment</field>
        <field name="arch" type="xml">
            <calendar date_start="x_start" date_stop="x_stop" color="x_property_id" mode="month" event_open_popup="1">
                <field name="x_property_id"/>
                <field name="x_partner_id" filters="1"/>
            </calendar>
        </field>
    </record>

    <record id="view_appointment_form" model="ir.ui.view">
        <field name="name">x_estate.appointment.form</field>
        <field name="model">x_estate.appointment</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <div class="oe_title">
                        <h1><field name="x_name"/></h1>
                    </div>
                    <group>
                        <group>
                            <field name="x_property_id"/>
                            <field name="x_partner_id"/>
                        </group>
                        <group>
                            <field name="x_start"/>
                            <field name="x_stop"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_work_gantt" model="ir.ui.view">
        <field name="name">x_estate.work.gantt</field>
        <field name="model">x_estate.work</field>
        <field name="arch" type="xml">
            <gantt date_start="x_start" date_stop="x_stop" default_group_by="x_property_id" color="x_partner_id"
                   progress="x_progress" dependency_field="x_after_ids" dependency_inverted_field="x_before_ids"
                   total_row="1" sample="1">
                <field name="x_partner_id"/>
                <field name="x_progress" widget="progressbar"/>
            </gantt>
        </field>
    </record>

    <record id="view_work_form" model="ir.ui.view">
        <field name="name">x_estate.work.form</field>
        <field name="model">x_estate.work</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <div class="oe_title">
                        <h1><field name="x_name"/></h1>
                    </div>
                    <group>
                        <group>
                            <field name="x_property_id"/>
                            <field name="x_partner_id"/>
                            <field name="x_after_ids" widget="many2many_tags"/>
                        </group>
                        <group>
                            <field name="x_start"/>
                            <field name="x_stop"/>
                            <field name="x_progress"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>
</odoo>
