<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <record id="model_ticket" model="ir.model">
        <field name="name">Ticket</field>
        <field name="model">x_helpdesk.ticket</field>
        <field name="is_mail_thread">True</field>
    </record>

    <record id="field_ticket_name" model="ir.model.fields">
        <field name="model_id" ref="model_ticket"/>
        <field name="name">x_name</field>
        <field name="field_description">Subject</field>
        <field name="ttype">char</field>
        <field name="required">True</field>
    </record>

    <record id="field_ticket_number" model="ir.model.fields">
        <field name="model_id" ref="model_ticket"/>
        <field name="name">x_number</field>
        <field name="field_description">Number</field>
        <field name="ttype">char</field>
        <field name="readonly">True</field>
        <field name="copied">False</field>
        <field name="index">True</field>
    </record>

    <record id="field_ticket_description" model="ir.model.fields">
        <field name="model_id" ref="model_ticket"/>
        <field name="name">x_description</field>
        <field name="field_description">Description</field>
        <field name="ttype">html</field>
    </record>

    <record id="field_ticket_partner_id" model="ir.model.fields">
        <field name="model_id" ref="model_ticket"/>
        <field name="name">x_partner_id</field>
        <field name="field_description">Customer</field>
        <field name="ttype">many2one</field>
        <field name="relation">res.partner</field>
        <field name="required">True</field>
        <field name="on_delete">restrict</field>
    </record>

    <record id="field_ticket_user_id" model="ir.model.fields">
        <field name="model_id" ref="model_ticket"/>
        <field name="name">x_user_id</field>
        <field name="field_description">Assigned To</field>
        <field name="ttype">many2one</field>
        <field name="relation">res.users</field>
        <field name="domain">[('share', '=', False)]</field>
        <field name="tracking">1</field>
    </record>

    <record id="field_ticket_stage_id" model="ir.model.fields">
        <field name="model_id" ref="model_ticket"/>
        <field name="name">x_stage_id</field>
        <field name="field_description">Stage</field>
        <field name="ttype">many2one</field>
        <field name="relation">x_helpdesk.stage</field>
        <field name="required">True</field>
        <field name="on_delete">restrict</field>
        <field name="group_expand">True</field>
        <field name="copied">False</field>
        <field name="tracking">1</field>
    </record>

    <record id="field_ticket_closed" model="ir.model.fields">
        <field name="model_id" ref="model_ticket"/>
        <field name="name">x_closed</field>
        <field name="field_description">Closed</field>
        <field name="ttype">boolean</field>
        <field name="related">x_stage_id.x_closed</field>
        <field name="readonly">True</field>
    </record>

    <record id="field_ticket_priority" model="ir.model.fields">
        <field name="model_id" ref="model_ticket"/>
        <field name="name">x_priority</field>
        <field name="field_description">Priority</field>
        <field name="ttype">selection</field>
        <field name="selection">[('0', 'Normal'), ('1', 'High'), ('2', 'Urgent')]</field>
        <field name="required">True</field>
        <field name="tracking">1</field>
    </record>

    <record id="field_ticket_opened_on" model="ir.model.fields">
        <field name="model_id" ref="model_ticket"/>
        <field name="name">x_opened_on</field>
        <field name="field_description">Opened On</field>
        <field name="ttype">datetime</field>
        <field name="copied">False</field>
    </record>

    <record id="field_ticket_closed_on" model="ir.model.fields">
        <field name="model_id" ref="model_ticket"/>
        <field name="name">x_closed_on</field>
        <field name="field_description">Closed On</field>
        <field name="ttype">datetime</field>
        <field name="readonly">True</field>
        <field name="copied">False</field>
    </record>

    <record id="field_ticket_late" model="ir.model.fields">
        <field name="model_id" ref="model_ticket"/>
        <field name="name">x_late</field>
        <field name="field_description">Late</field>
        <field name="ttype">boolean</field>
        <field name="readonly">True</field>
        <field name="copied">False</field>
        <field name="help">The ticket was still open at its deadline.</field>
    </record>

    <record id="field_ticket_deadline" model="ir.model.fields">
        <field name="model_id" ref="model_ticket"/>
        <field name="name">x_deadline</field>
        <field name="field_description">Deadline</field>
        <field name="ttype">datetime</field>
        <field name="readonly">True</field>
        <field name="depends">x_opened_on,x_priority</field>
        <field name="compute"><![CDATA[
hours = {'0': 72, '1': 24, '2': 4}
for ticket in self:
    allowed = datetime.timedelta(hours=hours.get(ticket.x_priority, 72))
    ticket['x_deadline'] = ticket.x_opened_on and ticket.x_opened_on + allowed
]]></field>
    </record>

    <record id="default_ticket_priority" model="ir.default">
        <field name="field_id" ref="field_ticket_priority"/>
        <field name="json_value">"0"</field>
    </record>

    <record id="model_ticket" model="ir.model">
        <field name="order">x_priority desc, id</field>
    </record>
</odoo>
