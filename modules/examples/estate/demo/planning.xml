<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="demo_appointment_1" model="x_estate.appointment">
        <field name="x_name">Valuation</field>
        <field name="x_property_id" ref="demo_park_villa"/>
        <field name="x_partner_id" ref="demo_visser"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=2)).strftime('%Y-%m-%d 09:00:00')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=2)).strftime('%Y-%m-%d 11:00:00')"/>
    </record>

    <record id="demo_appointment_2" model="x_estate.appointment">
        <field name="x_name">First viewing</field>
        <field name="x_property_id" ref="demo_dock_loft"/>
        <field name="x_partner_id" ref="demo_haddad"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=4)).strftime('%Y-%m-%d 10:00:00')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=4)).strftime('%Y-%m-%d 11:00:00')"/>
    </record>

    <record id="demo_appointment_3" model="x_estate.appointment">
        <field name="x_name">Photo shoot</field>
        <field name="x_property_id" ref="demo_penthouse"/>
        <field name="x_partner_id" ref="demo_lindqvist"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=4)).strftime('%Y-%m-%d 13:00:00')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=4)).strftime('%Y-%m-%d 16:00:00')"/>
    </record>

    <record id="demo_appointment_4" model="x_estate.appointment">
        <field name="x_name">Open house</field>
        <field name="x_property_id" ref="demo_canal_house"/>
        <field name="x_partner_id" ref="demo_visser"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=8)).strftime('%Y-%m-%d 11:00:00')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=8)).strftime('%Y-%m-%d 15:00:00')"/>
    </record>

    <record id="demo_appointment_5" model="x_estate.appointment">
        <field name="x_name">Second viewing</field>
        <field name="x_property_id" ref="demo_dock_loft"/>
        <field name="x_partner_id" ref="demo_haddad"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=10)).strftime('%Y-%m-%d 15:00:00')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=10)).strftime('%Y-%m-%d 16:00:00')"/>
    </record>

    <record id="demo_appointment_6" model="x_estate.appointment">
        <field name="x_name">Survey</field>
        <field name="x_property_id" ref="demo_dyke_cottage"/>
        <field name="x_partner_id" ref="demo_lindqvist"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=12)).strftime('%Y-%m-%d 08:00:00')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=12)).strftime('%Y-%m-%d 11:00:00')"/>
    </record>

    <record id="demo_appointment_7" model="x_estate.appointment">
        <field name="x_name">First viewing</field>
        <field name="x_property_id" ref="demo_park_villa"/>
        <field name="x_partner_id" ref="demo_haddad"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=15)).strftime('%Y-%m-%d 14:00:00')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=15)).strftime('%Y-%m-%d 15:00:00')"/>
    </record>

    <record id="demo_appointment_8" model="x_estate.appointment">
        <field name="x_name">Open house</field>
        <field name="x_property_id" ref="demo_penthouse"/>
        <field name="x_partner_id" ref="demo_visser"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=17)).strftime('%Y-%m-%d 12:00:00')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=17)).strftime('%Y-%m-%d 16:00:00')"/>
    </record>

    <record id="demo_appointment_9" model="x_estate.appointment">
        <field name="x_name">Second viewing</field>
        <field name="x_property_id" ref="demo_canal_house"/>
        <field name="x_partner_id" ref="demo_lindqvist"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=17)).strftime('%Y-%m-%d 09:00:00')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=17)).strftime('%Y-%m-%d 10:00:00')"/>
    </record>

    <record id="demo_appointment_10" model="x_estate.appointment">
        <field name="x_name">Notary</field>
        <field name="x_property_id" ref="demo_dock_loft"/>
        <field name="x_partner_id" ref="demo_haddad"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=22)).strftime('%Y-%m-%d 10:00:00')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=22)).strftime('%Y-%m-%d 12:00:00')"/>
    </record>

    <record id="demo_appointment_11" model="x_estate.appointment">
        <field name="x_name">First viewing</field>
        <field name="x_property_id" ref="demo_dyke_cottage"/>
        <field name="x_partner_id" ref="demo_visser"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=23)).strftime('%Y-%m-%d 16:00:00')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=23)).strftime('%Y-%m-%d 17:00:00')"/>
    </record>

    <record id="demo_appointment_12" model="x_estate.appointment">
        <field name="x_name">Key handover</field>
        <field name="x_property_id" ref="demo_dock_loft"/>
        <field name="x_partner_id" ref="demo_haddad"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=28)).strftime('%Y-%m-%d 11:00:00')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=28)).strftime('%Y-%m-%d 12:00:00')"/>
    </record>

    <record id="demo_work_beams" model="x_estate.work">
        <field name="x_name">Restore the beams</field>
        <field name="x_property_id" ref="demo_canal_house"/>
        <field name="x_partner_id" ref="demo_builder"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=1)).strftime('%Y-%m-%d')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=8)).strftime('%Y-%m-%d')"/>
        <field name="x_progress">100</field>
    </record>

    <record id="demo_work_wiring" model="x_estate.work">
        <field name="x_name">Rewire</field>
        <field name="x_property_id" ref="demo_canal_house"/>
        <field name="x_partner_id" ref="demo_electrician"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=11)).strftime('%Y-%m-%d')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=17)).strftime('%Y-%m-%d')"/>
        <field name="x_progress">70</field>
        <field name="x_after_ids" eval="[Command.link(ref('demo_work_beams'))]"/>
    </record>

    <record id="demo_work_shutters" model="x_estate.work">
        <field name="x_name">Paint the shutters</field>
        <field name="x_property_id" ref="demo_canal_house"/>
        <field name="x_partner_id" ref="demo_painter"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=20)).strftime('%Y-%m-%d')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=27)).strftime('%Y-%m-%d')"/>
        <field name="x_progress">10</field>
        <field name="x_after_ids" eval="[Command.link(ref('demo_work_wiring'))]"/>
    </record>

    <record id="demo_work_roof" model="x_estate.work">
        <field name="x_name">Mend the roof</field>
        <field name="x_property_id" ref="demo_dyke_cottage"/>
        <field name="x_partner_id" ref="demo_builder"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=9)).strftime('%Y-%m-%d')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=19)).strftime('%Y-%m-%d')"/>
        <field name="x_progress">55</field>
    </record>

    <record id="demo_work_panels" model="x_estate.work">
        <field name="x_name">Solar panels</field>
        <field name="x_property_id" ref="demo_dyke_cottage"/>
        <field name="x_partner_id" ref="demo_electrician"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=22)).strftime('%Y-%m-%d')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=27)).strftime('%Y-%m-%d')"/>
        <field name="x_progress">0</field>
        <field name="x_after_ids" eval="[Command.link(ref('demo_work_roof'))]"/>
    </record>

    <record id="demo_work_fence" model="x_estate.work">
        <field name="x_name">Paint the fence</field>
        <field name="x_property_id" ref="demo_dyke_cottage"/>
        <field name="x_partner_id" ref="demo_painter"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=13)).strftime('%Y-%m-%d')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=18)).strftime('%Y-%m-%d')"/>
        <field name="x_progress">40</field>
    </record>

    <record id="demo_work_lights" model="x_estate.work">
        <field name="x_name">New lighting</field>
        <field name="x_property_id" ref="demo_dock_loft"/>
        <field name="x_partner_id" ref="demo_electrician"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=2)).strftime('%Y-%m-%d')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=7)).strftime('%Y-%m-%d')"/>
        <field name="x_progress">100</field>
    </record>

    <record id="demo_work_walls" model="x_estate.work">
        <field name="x_name">Paint the walls</field>
        <field name="x_property_id" ref="demo_dock_loft"/>
        <field name="x_partner_id" ref="demo_painter"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=9)).strftime('%Y-%m-%d')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=14)).strftime('%Y-%m-%d')"/>
        <field name="x_progress">80</field>
        <field name="x_after_ids" eval="[Command.link(ref('demo_work_lights'))]"/>
    </record>

    <record id="demo_work_kitchen" model="x_estate.work">
        <field name="x_name">Fit the kitchen</field>
        <field name="x_property_id" ref="demo_park_villa"/>
        <field name="x_partner_id" ref="demo_builder"/>
        <field name="x_start" eval="(DateTime.today() + relativedelta(day=18)).strftime('%Y-%m-%d')"/>
        <field name="x_stop" eval="(DateTime.today() + relativedelta(day=28)).strftime('%Y-%m-%d')"/>
        <field name="x_progress">20</field>
    </record>
</odoo>
