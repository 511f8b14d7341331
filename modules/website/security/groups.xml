<odoo>
    <record id="group_website_restricted_editor" model="res.groups">
        <field name="name">Website Editor</field>
        <field name="implied_ids" eval="[(4, ref('base.group_user'))]"/>
    </record>

    <record id="group_website_designer" model="res.groups">
        <field name="name">Website Designer</field>
        <field name="implied_ids" eval="[(4, ref('group_website_restricted_editor'))]"/>
    </record>

    <record id="base.group_system" model="res.groups">
        <field name="implied_ids" eval="[(4, ref('group_website_designer'))]"/>
    </record>

    <!-- Modules put their actions on ir.filters, because Odoo lets visitors write it. That right reaches no record. -->
    <record id="rule_filters_visitors" model="ir.rule">
        <field name="name">Visitors change no filter</field>
        <field name="model_id" ref="base.model_ir_filters"/>
        <field name="domain_force">[('id', '=', False)]</field>
        <field name="groups" eval="[(4, ref('base.group_public')), (4, ref('base.group_portal'))]"/>
    </record>
</odoo>
