<?xml version="1.0" encoding="utf-8"?>
<odoo noupdate="1">
    <record id="demo_bakery" model="res.partner">
        <field name="name">Corner Bakery</field>
        <field name="is_company">True</field>
        <field name="email">bakery@example.com</field>
    </record>

    <record id="demo_clinic" model="res.partner">
        <field name="name">Riverside Clinic</field>
        <field name="is_company">True</field>
        <field name="email">clinic@example.com</field>
    </record>

    <record id="demo_till" model="x_helpdesk.ticket">
        <field name="x_name">The till does not print receipts</field>
        <field name="x_partner_id" ref="demo_bakery"/>
        <field name="x_priority">2</field>
        <field name="x_opened_on" eval="(datetime.now() - timedelta(hours=1)).strftime('%Y-%m-%d %H:%M:%S')"/>
        <field name="x_description">Since this morning. The printer blinks red.</field>
    </record>

    <record id="demo_login" model="x_helpdesk.ticket">
        <field name="x_name">A new colleague needs a login</field>
        <field name="x_partner_id" ref="demo_clinic"/>
        <field name="x_opened_on" eval="(datetime.now() - timedelta(hours=20)).strftime('%Y-%m-%d %H:%M:%S')"/>
    </record>

    <record id="demo_backup" model="x_helpdesk.ticket">
        <field name="x_name">The nightly backup fails</field>
        <field name="x_partner_id" ref="demo_clinic"/>
        <field name="x_priority">1</field>
        <field name="x_user_id" ref="base.user_admin"/>
        <field name="x_stage_id" ref="stage_progress"/>
        <field name="x_opened_on" eval="(datetime.now() - timedelta(hours=30)).strftime('%Y-%m-%d %H:%M:%S')"/>
        <field name="x_late">True</field>
        <field name="x_work_ids" eval="[(0, 0, {'x_name': 'Read the logs', 'x_hours': 0.5})]"/>
    </record>

    <record id="demo_wifi" model="x_helpdesk.ticket">
        <field name="x_name">No wifi in the back room</field>
        <field name="x_partner_id" ref="demo_bakery"/>
        <field name="x_user_id" ref="base.user_admin"/>
        <field name="x_stage_id" ref="stage_solved"/>
        <field name="x_opened_on" eval="(datetime.now() - timedelta(hours=50)).strftime('%Y-%m-%d %H:%M:%S')"/>
        <field name="x_work_ids" eval="[(0, 0, {'x_name': 'Moved the access point', 'x_hours': 1.25})]"/>
    </record>
</odoo>
