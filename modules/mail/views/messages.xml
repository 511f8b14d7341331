<odoo>
    <record id="view_message_tree" model="ir.ui.view">
        <field name="name">mail.message.list</field>
        <field name="model">mail.message</field>
        <field name="arch" type="xml">
            <list create="0">
                <field name="date"/>
                <field name="author_id"/>
                <field name="model"/>
                <field name="record_name"/>
                <field name="preview"/>
                <field name="message_type" optional="hide"/>
            </list>
        </field>
    </record>

    <record id="mail_message_view_form" model="ir.ui.view">
        <field name="name">mail.message.form</field>
        <field name="model">mail.message</field>
        <field name="arch" type="xml">
            <form create="0">
                <sheet>
                    <group>
                        <group>
                            <field name="subject"/>
                            <field name="author_id"/>
                            <field name="date"/>
                            <field name="partner_ids" widget="many2many_tags"/>
                        </group>
                        <group>
                            <field name="model"/>
                            <field name="res_id"/>
                            <field name="message_type"/>
                            <field name="subtype_id"/>
                        </group>
                    </group>
                    <field name="body"/>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_message_search" model="ir.ui.view">
        <field name="name">mail.message.search</field>
        <field name="model">mail.message</field>
        <field name="arch" type="xml">
            <search>
                <field name="body"/>
                <field name="record_name"/>
                <field name="author_id"/>
                <field name="model"/>
                <filter name="comments" string="Comments" domain="[('message_type', '=', 'comment')]"/>
            </search>
        </field>
    </record>

    <record id="action_view_mail_message" model="ir.actions.act_window">
        <field name="name">Messages</field>
        <field name="res_model">mail.message</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="menu_mail_message" action="action_view_mail_message" parent="base.menu_email" sequence="10"/>
</odoo>
