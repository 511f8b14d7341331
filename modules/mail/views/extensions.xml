<odoo>
    <record id="res_partner_view_form_inherit_mail" model="ir.ui.view">
        <field name="name">res.partner.extension</field>
        <field name="model">res.partner</field>
        <field name="inherit_id" ref="base.view_partner_form"/>
        <field name="arch" type="xml">
            <xpath expr="/form/sheet" position="after">
                <chatter/>
            </xpath>
        </field>
    </record>

    <record id="model_form_view" model="ir.ui.view">
        <field name="name">ir.model.extension</field>
        <field name="model">ir.model</field>
        <field name="inherit_id" ref="base.view_model_form"/>
        <field name="arch" type="xml">
            <field name="transient" position="after">
                <field name="is_mail_thread" readonly="state == 'base'"/>
                <field name="is_mail_activity" readonly="state == 'base'"/>
            </field>
        </field>
    </record>

    <record id="field_form_view" model="ir.ui.view">
        <field name="name">ir.model.fields.extension</field>
        <field name="model">ir.model.fields</field>
        <field name="inherit_id" ref="base.view_model_fields_form"/>
        <field name="arch" type="xml">
            <field name="store" position="after">
                <field name="tracking"/>
            </field>
        </field>
    </record>

    <record id="view_server_action_form_template" model="ir.ui.view">
        <field name="name">ir.actions.server.extension</field>
        <field name="model">ir.actions.server</field>
        <field name="inherit_id" ref="base.view_server_action_form"/>
        <field name="arch" type="xml">
            <notebook position="before">
                <group name="mail_post" invisible="state != 'mail_post'">
                    <group>
                        <field name="template_id" required="state == 'mail_post'" context="{'default_model_id': model_id}"/>
                        <field name="mail_post_method"/>
                        <field name="mail_post_autofollow" invisible="mail_post_method in ('email', 'note')"/>
                    </group>
                </group>
                <group name="followers" invisible="state not in ('followers', 'remove_followers')">
                    <field name="partner_ids" widget="many2many_tags"/>
                </group>
                <group name="next_activity" invisible="state != 'next_activity'">
                    <group>
                        <field name="activity_type_id"/>
                        <field name="activity_summary"/>
                        <field name="activity_date_deadline_range"/>
                        <field name="activity_date_deadline_range_type"/>
                    </group>
                    <group>
                        <field name="activity_user_type"/>
                        <field name="activity_user_id" invisible="activity_user_type != 'specific'"/>
                        <field name="activity_user_field_name" invisible="activity_user_type != 'generic'"/>
                        <field name="activity_note"/>
                    </group>
                </group>
            </notebook>
        </field>
    </record>
</odoo>
