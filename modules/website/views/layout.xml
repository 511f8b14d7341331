<odoo>
    <template id="assets_frontend" name="Styles and scripts of the site">
        <t t-call="web.libraries"/>
        <link rel="stylesheet" href="/website/static/src/css/site.css"/>
        <t t-call="web.assets_frontend"/>
        <t t-call-assets="website.assets_frontend"/>
    </template>

    <template id="submenu" name="Menu item">
        <t t-set="inner" t-value="submenu.child_id.filtered('is_visible')"/>
        <t t-set="address" t-value="submenu.url or submenu.sudo().page_id.url"/>
        <li t-attf-class="nav-item{{ inner and ' o_has_submenu' or '' }}">
            <a class="nav-link" tabindex="0" t-att-href="address" t-att-target="submenu.new_window and '_blank'"
               t-att-aria-current="request and address == request.httprequest.path and 'page'" t-field="submenu.name"/>
            <ul t-if="inner" class="o_submenu">
                <t t-foreach="inner" t-as="submenu" t-call="website.submenu"/>
            </ul>
        </li>
    </template>

    <template id="layout" name="Main layout">&lt;!DOCTYPE html&gt;
        <t t-set="website" t-value="website or env['website'].get_current_website()"/>
        <t t-set="page" t-value="main_object and main_object._name == 'website.page' and main_object"/>
        <t t-set="page_name" t-value="additional_title or (main_object and main_object.display_name)"/>
        <html t-att-lang="lang.replace('_', '-')">
            <head>
                <meta charset="utf-8"/>
                <meta name="viewport" content="width=device-width, initial-scale=1"/>
                <title t-out="title or (page and page.website_meta_title) or (page_name and '%s | %s' % (page_name, website.name)) or website.name"/>
                <meta t-if="page and page.website_meta_description" name="description" t-att-content="page.website_meta_description"/>
                <meta t-if="page and not page.website_indexed" name="robots" content="noindex"/>
                <link rel="icon" href="/logo.png"/>
                <t t-call="website.assets_frontend"/>
                <t t-out="head"/>
            </head>
            <body t-att-class="body_classname">
                <div id="wrapwrap" t-att-class="pageName">
                    <header t-if="not no_header and (not page or page.header_visible)" id="top">
                        <nav class="container" aria-label="Main">
                            <a class="navbar-brand" href="/">
                                <img t-if="website.logo" t-attf-src="/web/image/website/{{ website.id }}/logo" t-att-alt="website.name"/>
                                <t t-else="" t-out="website.name"/>
                            </a>
                            <ul id="top_menu" class="nav me-auto">
                                <t t-foreach="website.menu_id.child_id.filtered('is_visible')" t-as="submenu" t-call="website.submenu"/>
                            </ul>
                            <ul class="nav">
                                <li groups="base.group_public"><a class="nav-link" href="/web/login">Sign in</a></li>
                                <li groups="base.group_user"><a class="nav-link" href="/odoo">Apps</a></li>
                                <li groups="!base.group_public"><a class="nav-link" href="/web/session/logout?redirect=/">Sign out</a></li>
                            </ul>
                        </nav>
                    </header>
                    <main>
                        <t t-out="0"/>
                    </main>
                    <footer t-if="not no_footer and (not page or page.footer_visible)" id="bottom">
                        <div id="footer" class="container">
                            <span class="o_footer_copyright_name">© <t t-out="res_company.name"/></span>
                        </div>
                    </footer>
                </div>
            </body>
        </html>
    </template>
</odoo>
