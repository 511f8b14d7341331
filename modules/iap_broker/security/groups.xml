<odoo>
    <record id="group_manager" model="res.groups">
        <field name="name">Credit Broker</field>
        <field name="comment">Manages paid services, their customers' accounts and their orders.</field>
    </record>

    <record id="base.group_system" model="res.groups">
        <field name="implied_ids" eval="[(4, ref('group_manager'))]"/>
    </record>
</odoo>
