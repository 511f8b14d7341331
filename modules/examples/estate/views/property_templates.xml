<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <!-- The website and the brochure share these. -->
    <template id="property_price">
        <div class="fs-4 fw-bold" t-field="property.x_expected_price"
             t-options="{'widget': 'monetary', 'display_currency': res_company.currency_id}"/>
    </template>

    <template id="property_facts">
        <table class="table">
            <tr><th>Type</th><td><span t-field="property.x_property_type_id"/></td></tr>
            <tr t-if="property.x_postcode"><th>Postcode</th><td t-out="property.x_postcode"/></tr>
            <tr><th>Bedrooms</th><td t-out="property.x_bedrooms"/></tr>
            <tr><th>Living area</th><td><span t-field="property.x_living_area"/> m²</td></tr>
            <tr t-if="property.x_garden">
                <th>Garden</th>
                <td>
                    <span t-field="property.x_garden_area"/> m²<t t-if="property.x_garden_orientation">, facing <span t-field="property.x_garden_orientation"/></t>
                </td>
            </tr>
            <tr><th>Garage</th><td><t t-if="property.x_garage">Yes</t><t t-else="">No</t></td></tr>
            <tr t-if="property.x_date_availability">
                <th>Available from</th>
                <td><span t-field="property.x_date_availability" t-options="{'format': 'd MMMM yyyy'}"/></td>
            </tr>
        </table>
    </template>
</odoo>
