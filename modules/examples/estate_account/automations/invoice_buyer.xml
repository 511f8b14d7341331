<odoo>
    <record id="action_invoice_buyer" model="ir.actions.server">
        <field name="name">Invoice the buyer</field>
        <field name="model_id" ref="estate.model_property"/>
        <field name="state">code</field>
        <field name="code"><![CDATA[
# An agent may sell a property, but has no rights on invoices.
for property in records.sudo().filtered(lambda one: one.x_partner_id and not one.x_invoice_id):
    property['x_invoice_id'] = env['account.move'].sudo().create({
        'move_type': 'out_invoice',
        'partner_id': property.x_partner_id.id,
        'invoice_origin': property.x_name,
        'invoice_line_ids': [
            Command.create({
                'product_id': env.ref('estate_account.product_commission').id,
                'name': f"Commission of 6% on {property.x_name}",
                'price_unit': round(property.x_selling_price * 0.06, 2),
            }),
            Command.create({'product_id': env.ref('estate_account.product_fees').id}),
        ],
    })
]]>
        </field>
    </record>

    <record id="rule_invoice_buyer" model="base.automation">
        <field name="name">Invoice the buyer of a sold property</field>
        <field name="model_id" ref="estate.model_property"/>
        <field name="trigger">on_state_set</field>
        <field name="trg_selection_field_id" ref="estate.selection_property_state_sold"/>
        <field name="trigger_field_ids" eval="[(4, ref('estate.field_property_state'))]"/>
        <field name="action_server_ids" eval="[(4, ref('action_invoice_buyer'))]"/>
    </record>
</odoo>
