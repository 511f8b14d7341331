<?xml version="1.0" encoding="utf-8"?>
<odoo>
    <template id="page_properties" name="Properties for sale">
        <t t-call="website.layout">
            <t t-set="additional_title">Properties for sale</t>
            <div class="container py-5">
                <h1 class="mb-4">Properties for sale</h1>
                <p t-if="not properties" class="lead">Nothing is for sale at the moment.</p>
                <div class="row g-4">
                    <div t-foreach="properties" t-as="property" class="col-md-6 col-lg-4">
                        <article class="card card-body h-100">
                            <div class="text-secondary" t-field="property.x_property_type_id"/>
                            <h2 class="h4">
                                <a class="stretched-link" t-attf-href="/actions/property/{{ property.id }}" t-out="property.x_name"/>
                            </h2>
                            <p><t t-out="property.x_bedrooms"/> bedrooms · <t t-out="property.x_living_area"/> m²</p>
                            <t t-call="estate.property_price"/>
                        </article>
                    </div>
                </div>
            </div>
        </t>
    </template>

    <template id="page_property" name="Property">
        <t t-call="website.layout">
            <t t-set="additional_title" t-value="property.x_name"/>
            <div class="container py-5">
                <div class="row g-5">
                    <div class="col-lg-7">
                        <h1 t-field="property.x_name"/>
                        <t t-call="estate.property_price"/>
                        <div class="my-3" t-field="property.x_description"/>
                        <t t-call="estate.property_facts"/>
                    </div>
                    <div class="col-lg-5">
                        <p t-if="sent" class="alert alert-success" role="status">Thank you. We have your offer.</p>
                        <p t-elif="property.x_state != 'new'" class="alert alert-secondary">An offer on this property has been accepted.</p>
                        <form t-else="" method="post" class="card card-body gap-2">
                            <h2 class="h4">Make an offer</h2>
                            <p class="alert alert-danger" role="alert" t-out="problem"/>
                            <input type="hidden" name="csrf_token" t-att-value="request.csrf_token()"/>
                            <label>Name <input class="form-control" name="name" required="" t-att-value="form['name']"/></label>
                            <label>Email <input class="form-control" name="email" type="email" required="" t-att-value="form['email']"/></label>
                            <label>Offer <input class="form-control" name="price" type="number" min="1" required="" t-att-value="form['price']"/></label>
                            <button class="btn btn-primary mt-2">Send the offer</button>
                        </form>
                    </div>
                </div>
            </div>
        </t>
    </template>
</odoo>
