<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <!--
        Visitors have no right on properties, so they cannot reach a buyer or an offer. These actions are on ir.filters,
        which everybody may write, and each one reads the published properties with sudo().
    -->
    <record id="action_page_properties" model="ir.actions.server">
        <field name="name">Properties for sale</field>
        <field name="model_id" ref="base.model_ir_filters"/>
        <field name="state">code</field>
        <field name="website_published" eval="True"/>
        <field name="website_path">estate</field>
        <field name="code"><![CDATA[
properties = env['x_estate.property'].sudo().search([('x_api_published', '=', True), ('x_state', '!=', 'sold')])
response = request.render('estate.page_properties', {'properties': properties})
]]>
        </field>
    </record>

    <record id="action_api_properties" model="ir.actions.server">
        <field name="name">Properties as JSON</field>
        <field name="model_id" ref="base.model_ir_filters"/>
        <field name="state">code</field>
        <field name="website_published" eval="True"/>
        <field name="website_path">api/estate</field>
        <field name="code"><![CDATA[
properties = env['x_estate.property'].sudo().search([('x_api_published', '=', True), ('x_state', '!=', 'sold')])
response = request.make_json_response([
    {
        'id': property.id,
        'name': property.x_name,
        'type': property.x_property_type_id.x_name,
        'price': property.x_expected_price,
        'living_area': property.x_living_area,
        'available_from': property.x_date_availability or None,
    }
    for property in properties
])
]]>
        </field>
    </record>

    <record id="action_page_property" model="ir.actions.server">
        <field name="name">One property, and its offer form</field>
        <field name="model_id" ref="base.model_ir_filters"/>
        <field name="state">code</field>
        <field name="website_published" eval="True"/>
        <field name="website_path">property</field>
        <field name="code"><![CDATA[
number = request.httprequest.path.split('/')[-1]
property = number.isdecimal() and len(number) < 10 and env['x_estate.property'].sudo().search([
    ('id', '=', int(number)), ('x_api_published', '=', True), ('x_state', '!=', 'sold'),
])
if not property:
    raise request.not_found()

params = request.get_http_params()
form = {name: str(params.get(name, '')).strip() for name in ('name', 'email', 'price')}
is_posted = request.httprequest.method == 'POST'
problem = None
if property.x_state != 'new':
    problem = "An offer on this property has been accepted."
elif not form['name'] or '@' not in form['email']:
    problem = "Please give your name and your email address."
elif not form['price'].isdecimal() or not 0 < int(form['price']) < 10 ** 12:
    problem = "Please give your offer as a whole amount."

if is_posted and not problem:
    # Anybody can type any address, so the offer is never put on a contact that exists.
    buyer = env['res.partner'].sudo().create({'name': form['name'], 'email': form['email']})
    env['x_estate.property.offer'].sudo().create({
        'x_property_id': property.id,
        'x_partner_id': buyer.id,
        'x_price': int(form['price']),
    })
    response = request.redirect(f'/actions/property/{property.id}?sent=1')
else:
    values = {'property': property, 'form': form, 'problem': is_posted and problem, 'sent': 'sent' in params}
    response = request.render('estate.page_property', values, status=400 if is_posted else 200)
]]>
        </field>
    </record>

    <record id="website_menu_properties" model="website.menu">
        <field name="name">Properties</field>
        <field name="url">/actions/estate</field>
        <field name="parent_id" ref="website.main_menu"/>
    </record>
</odoo>
