<odoo>
    <template id="no_credit">
        <h2>Warm our data centre for <t t-out="credit"/> credits</h2>
    </template>
</odoo>
