<odoo>
    <record id="view_mail_tree" model="ir.ui.view">
        <field name="name">mail.mail.list</field>
        <field name="model">mail.mail</field>
        <field name="arch" type="xml">
            <list decoration-danger="state == 'exception'" decoration-muted="state == 'cancel'">
                <field name="date"/>
                <field name="display_name" string="Subject"/>
                <field name="email_to"/>
                <field name="recipient_ids" widget="many2many_tags"/>
                <field name="status_note"/>
                <field name="state" widget="badge"/>
            </list>
        </field>
    </record>

    <record id="view_mail_form" model="ir.ui.view">
        <field name="name">mail.mail.form</field>
        <field name="model">mail.mail</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="action_retry" type="object" string="Send Now" class="btn-primary" invisible="state == 'sent'"/>
                    <button name="cancel" type="object" string="Cancel" invisible="state not in ('outgoing', 'exception')"/>
                    <field name="state" widget="statusbar" statusbar_visible="outgoing,sent"/>
                </header>
                <div class="alert alert-warning" role="alert" invisible="not status_note">
                    <field name="status_note"/>
                </div>
                <sheet>
                    <group>
                        <group>
                            <field name="subject"/>
                            <field name="email_from"/>
                            <field name="email_to"/>
                            <field name="recipient_ids" widget="many2many_tags"/>
                            <field name="email_cc"/>
                            <field name="reply_to"/>
                        </group>
                        <group>
                            <field name="record_name" readonly="1"/>
                            <field name="scheduled_date"/>
                            <field name="attempts"/>
                            <field name="next_attempt" invisible="state != 'outgoing'"/>
                            <field name="auto_delete"/>
                            <field name="attachment_ids" widget="many2many_tags"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="body" string="Contents" invisible="not id">
                            <field name="body_content"/>
                        </page>
                        <page name="source" string="HTML Source">
                            <field name="body_html" widget="code" options="{'mode': 'xml'}"/>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_mail_search" model="ir.ui.view">
        <field name="name">mail.mail.search</field>
        <field name="model">mail.mail</field>
        <field name="arch" type="xml">
            <search>
                <field name="subject"/>
                <field name="email_to"/>
                <field name="recipient_ids"/>
                <filter name="outgoing" string="Waiting" domain="[('state', '=', 'outgoing')]"/>
                <filter name="exception" string="Failed" domain="[('state', '=', 'exception')]"/>
                <filter name="sent" string="Sent" domain="[('state', '=', 'sent')]"/>
            </search>
        </field>
    </record>

    <record id="action_view_mail_mail" model="ir.actions.act_window">
        <field name="name">Outbox</field>
        <field name="res_model">mail.mail</field>
        <field name="view_mode">list,form</field>
        <field name="help" type="html"><p>No mail is waiting.</p></field>
    </record>
    <menuitem id="menu_mail_mail" action="action_view_mail_mail" parent="base.menu_email" sequence="1"/>
</odoo>
