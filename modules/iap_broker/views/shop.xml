<odoo>
    <template id="shop" name="A customer's credit">
        <t t-call="web.layout">
            <t t-set="head"><t t-call="web.libraries"/></t>
            <main class="container py-5" style="max-width: 52rem">
                <h1 t-out="service.name"/>
                <p t-if="service.description" class="text-muted" t-field="service.description"/>
                <p class="fs-4">
                    Your balance is <strong id="balance" t-out="credits(balance)"/> credits.
                    <t t-if="available != balance">Of these, <span t-out="credits(available)"/> are not on hold.</t>
                </p>

                <div t-if="orders" class="alert alert-info" role="status">
                    <p t-foreach="orders" t-as="order" class="mb-1">
                        Order <strong t-out="order.name"/>, for <t t-out="credits(order.amount)"/> credits at
                        <span t-field="order.price"/>, is waiting for payment.
                    </p>
                    <p t-if="service.payment_instructions" class="mt-2 mb-1" t-field="service.payment_instructions"/>
                    <p class="mb-0">The credits are added when we confirm the order.</p>
                </div>

                <h2 class="h4 mt-4">Buy credits</h2>
                <p t-if="problem" class="alert alert-danger" role="alert" t-out="problem"/>
                <p t-if="not service.pack_ids">No packs are on sale. Ask the provider for credit.</p>
                <form t-else="" method="post" t-att-action="address">
                    <label t-foreach="service.pack_ids" t-as="pack" class="d-flex align-items-center gap-3 border rounded p-3 mb-2">
                        <input type="radio" name="pack_id" t-att-value="pack.id" t-att-checked="pack_first"/>
                        <img t-if="pack.icon or service.icon" t-att-src="image_data_uri(pack.icon or service.icon)" alt="" height="40"/>
                        <span class="flex-grow-1">
                            <strong t-out="pack.name"/>: <t t-out="credits(pack.amount)"/> credits
                            <span t-if="pack.description" class="d-block text-muted" t-field="pack.description"/>
                        </span>
                        <strong t-field="pack.price"/>
                    </label>
                    <div class="row mt-3">
                        <label class="col-sm-6 mb-3">
                            Your name or company
                            <input class="form-control" name="customer" t-att-value="customer" required="" maxlength="200"/>
                        </label>
                        <label class="col-sm-6 mb-3">
                            Email
                            <input class="form-control" type="email" name="email" t-att-value="email" required=""/>
                        </label>
                    </div>
                    <button class="btn btn-primary">Order</button>
                    <span class="text-muted ms-2">Nothing is paid on this page.</span>
                </form>

                <h2 class="h4 mt-5">History</h2>
                <p t-if="not entries">Nothing has been added or spent yet.</p>
                <table t-else="" class="table">
                    <thead>
                        <tr><th>Date (UTC)</th><th>Description</th><th class="text-end">Credits</th><th class="text-end">Balance</th></tr>
                    </thead>
                    <tbody>
                        <tr t-foreach="entries" t-as="entry">
                            <td t-out="entry.create_date.strftime('%Y-%m-%d %H:%M')"/>
                            <td t-out="entry.description or service.name"/>
                            <td class="text-end" t-out="credits(entry.amount)"/>
                            <td class="text-end" t-out="credits(entry.balance)"/>
                        </tr>
                    </tbody>
                </table>
                <p t-if="older"><a t-att-href="older">Older entries</a></p>
                <p t-if="service.privacy_policy"><a t-att-href="service.privacy_policy">Privacy policy</a></p>
            </main>
        </t>
    </template>
</odoo>
