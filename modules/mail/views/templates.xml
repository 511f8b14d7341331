<odoo>
    <record id="email_template_form" model="ir.ui.view">
        <field name="name">mail.template.form</field>
        <field name="model">mail.template</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <div class="oe_title">
                        <h1>
                            <field name="name" required="1" placeholder="Name"/>
                        </h1>
                    </div>
                    <group>
                        <field name="model_id" required="1"/>
                        <field name="model" invisible="1"/>
                        <field name="subject" placeholder="About {{ object.display_name }}"/>
                        <field name="editor_id" invisible="not editor_id"/>
                    </group>
                    <notebook>
                        <page name="content" string="Body">
                            <!-- An editor of rich text would drop the directives. -->
                            <field name="body_html" widget="code" options="{'mode': 'xml'}"/>
                        </page>
                        <page name="email_configuration" string="Addresses">
                            <group>
                                <field name="email_from"/>
                                <field name="use_default_to"/>
                                <field name="email_to" invisible="use_default_to"/>
                                <field name="partner_to" invisible="use_default_to"/>
                                <field name="email_cc" invisible="use_default_to"/>
                                <field name="reply_to"/>
                            </group>
                        </page>
                        <page name="settings" string="Options">
                            <group>
                                <field name="attachment_ids" widget="many2many_tags"/>
                                <field name="report_template_ids" widget="many2many_tags" domain="[('model', '=', model)]" groups="base.group_system"/>
                                <field name="lang"/>
                                <field name="scheduled_date"/>
                                <field name="auto_delete"/>
                                <field name="user_id"/>
                                <field name="description"/>
                            </group>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="email_template_tree" model="ir.ui.view">
        <field name="name">mail.template.list</field>
        <field name="model">mail.template</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="model_id"/>
                <field name="subject"/>
            </list>
        </field>
    </record>

    <record id="view_email_template_search" model="ir.ui.view">
        <field name="name">mail.template.search</field>
        <field name="model">mail.template</field>
        <field name="arch" type="xml">
            <search>
                <field name="name"/>
                <field name="model"/>
                <filter name="inactive" string="Archived" domain="[('active', '=', False)]"/>
            </search>
        </field>
    </record>

    <record id="action_email_template_tree_all" model="ir.actions.act_window">
        <field name="name">Mail Templates</field>
        <field name="res_model">mail.template</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html"><p>A template is a mail whose blanks are filled in from a record.</p></field>
    </record>
    <menuitem id="menu_email_templates" action="action_email_template_tree_all" parent="base.menu_email" sequence="5"/>

    <record id="email_compose_message_wizard_form" model="ir.ui.view">
        <field name="name">mail.compose.message.form</field>
        <field name="model">mail.compose.message</field>
        <field name="arch" type="xml">
            <form>
                <group>
                    <field name="composition_mode" invisible="1"/>
                    <field name="model" invisible="1"/>
                    <field name="res_ids" invisible="1"/>
                    <field name="template_id"/>
                    <field name="partner_ids" widget="many2many_tags"/>
                    <field name="email_to" invisible="not email_to"/>
                    <field name="subject"/>
                </group>
                <field name="body"/>
                <field name="attachment_ids" widget="many2many_binary"/>
                <footer>
                    <button name="action_send_mail" type="object" string="Send" class="btn-primary"/>
                    <button special="cancel" string="Discard"/>
                </footer>
            </form>
        </field>
    </record>
</odoo>
