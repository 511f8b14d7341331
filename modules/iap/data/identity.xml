<odoo>
    <function model="iap.account" name="_set_up"/>
</odoo>
