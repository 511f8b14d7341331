<odoo noupdate="1">
    <record id="default_website" model="website">
        <field name="name">My Website</field>
        <field name="company_id" ref="base.main_company"/>
    </record>

    <template id="homepage" name="Home">
        <t t-call="website.layout">
            <div id="wrap" class="oe_structure">
                <section class="container py-5">
                    <h1 t-field="website.name"/>
                    <p class="lead">Choose a page in the menu, or <a href="/odoo">open the apps</a>.</p>
                </section>
            </div>
        </t>
    </template>

    <record id="homepage_page" model="website.page">
        <field name="url">/</field>
        <field name="view_id" ref="homepage"/>
        <field name="is_published" eval="True"/>
    </record>

    <record id="main_menu" model="website.menu">
        <field name="name">Main Menu</field>
    </record>

    <record id="menu_home" model="website.menu">
        <field name="name">Home</field>
        <field name="url">/</field>
        <field name="parent_id" ref="main_menu"/>
        <field name="sequence">10</field>
    </record>
</odoo>
