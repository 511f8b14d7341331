<odoo noupdate="1">
    <record id="drill" model="workshop.tool">
        <field name="name">Drill</field>
        <field name="daily_price">4</field>
    </record>

    <record id="chainsaw" model="workshop.tool">
        <field name="name">Chainsaw</field>
        <field name="daily_price">12</field>
        <field name="dangerous" eval="True"/>
    </record>

    <record id="ladder" model="workshop.tool">
        <field name="name">Ladder</field>
        <field name="daily_price">2.5</field>
    </record>

    <record id="ada" model="workshop.member">
        <field name="name">Ada Okafor</field>
        <field name="email">ada@example.com</field>
        <field name="trained" eval="True"/>
    </record>

    <record id="ben" model="workshop.member">
        <field name="name">Ben Lindqvist</field>
    </record>

    <record id="late_loan" model="workshop.loan">
        <field name="member_id" ref="ada"/>
        <field name="tool_id" ref="drill"/>
        <field name="start_date" eval="(datetime.now() - timedelta(days=10)).strftime('%Y-%m-%d')"/>
    </record>
</odoo>
