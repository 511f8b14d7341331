<odoo noupdate="1">
    <!-- What an administrator changes in these lists must outlive an update, and a CSV file cannot say so. -->
    <function model="ir.model.data" name="write">
        <value model="ir.model.data" eval="obj().search([('model', 'in', ['res.lang', 'res.partner.title', 'res.partner.industry'])]).ids"/>
        <value eval="{'noupdate': True}"/>
    </function>
    <function model="res.lang" name="_activate_lang" eval="['en_US']"/>
    <function model="res.currency" name="_load_standard"/>
    <function model="res.country" name="_load_standard"/>

    <record id="europe" model="res.country.group">
        <field name="name">European Union</field>
        <field name="country_ids" model="res.country" search="[('code', 'in', 'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK'.split())]"/>
    </record>
    <record id="south_america" model="res.country.group">
        <field name="name">South America</field>
        <field name="country_ids" model="res.country" search="[('code', 'in', 'AR BO BR CL CO EC FK GF GY PE PY SR UY VE'.split())]"/>
    </record>
    <record id="gulf_cooperation_council" model="res.country.group">
        <field name="name">Gulf Cooperation Council</field>
        <field name="country_ids" model="res.country" search="[('code', 'in', 'AE BH KW OM QA SA'.split())]"/>
    </record>
</odoo>
