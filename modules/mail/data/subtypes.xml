<odoo noupdate="1">
    <record id="mt_comment" model="mail.message.subtype">
        <field name="name">Discussions</field>
        <field name="sequence">0</field>
    </record>
    <record id="mt_activities" model="mail.message.subtype">
        <field name="name">Activities</field>
        <field name="sequence">90</field>
        <field name="default" eval="False"/>
        <field name="internal" eval="True"/>
    </record>
    <record id="mt_note" model="mail.message.subtype">
        <field name="name">Note</field>
        <field name="sequence">100</field>
        <field name="default" eval="False"/>
        <field name="internal" eval="True"/>
    </record>
</odoo>
