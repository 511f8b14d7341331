<odoo>
    <record id="action_list_property" model="ir.actions.server">
        <field name="name">List a property</field>
        <field name="model_id" ref="sale.model_sale_order"/>
        <field name="state">code</field>
        <field name="code"><![CDATA[
properties = env['x_estate.property'].sudo()
for order in records:
    # An order that was cancelled can be confirmed again.
    if not properties.search_count([('x_sale_order_id', '=', order.id)]):
        properties.create({
            'x_name': f"{order.name} for {order.partner_id.name}",
            'x_expected_price': 0,
            'x_property_type_id': env.ref('estate_account.type_unknown').id,
            'x_sale_order_id': order.id,
        })
]]>
        </field>
    </record>

    <record id="rule_list_property" model="base.automation">
        <field name="name">List a property for a confirmed order</field>
        <field name="model_id" ref="sale.model_sale_order"/>
        <field name="trigger">on_state_set</field>
        <field name="trg_selection_field_id" ref="sale.selection__sale_order__state__sale"/>
        <field name="trigger_field_ids" eval="[(4, ref('sale.field_sale_order__state'))]"/>
        <field name="action_server_ids" eval="[(4, ref('action_list_property'))]"/>
    </record>
</odoo>
