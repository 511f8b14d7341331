<odoo noupdate="1">
    <record id="sequence_member" model="ir.sequence">
        <field name="name">Member</field>
        <field name="code">workshop.member</field>
        <field name="prefix">M</field>
        <field name="padding">3</field>
        <field name="company_id" eval="False"/>
    </record>

    <record id="sequence_loan" model="ir.sequence">
        <field name="name">Loan</field>
        <field name="code">workshop.loan</field>
        <field name="prefix">L</field>
        <field name="padding">4</field>
        <field name="company_id" eval="False"/>
    </record>
</odoo>
