<odoo noupdate="1">
    <record id="mail_message_rule_read" model="ir.rule">
        <field name="name">A message is read by those who may read its record, and by its recipients</field>
        <field name="model_id" ref="model_mail_message"/>
        <field name="domain_force">[
            '|', '|', ('partner_ids', 'in', user.partner_id.ids),
            '&amp;', ('res_id', 'permits', 'read'), ('message_type', '!=', 'user_notification'),
            '&amp;', ('create_uid', '=', user.id), '|', ('res_id', '=', False), ('message_type', '=', 'user_notification'),
        ]</field>
        <field name="groups" eval="[ref('base.group_user')]"/>
        <field name="perm_write" eval="False"/>
        <field name="perm_create" eval="False"/>
        <field name="perm_unlink" eval="False"/>
    </record>
    <record id="mail_message_rule_create" model="ir.rule">
        <field name="name">A message is written by those who may change its record</field>
        <field name="model_id" ref="model_mail_message"/>
        <field name="domain_force">['|', ('res_id', 'permits', 'write'), ('res_id', '=', False)]</field>
        <field name="groups" eval="[ref('base.group_user')]"/>
        <field name="perm_read" eval="False"/>
        <field name="perm_write" eval="False"/>
        <field name="perm_unlink" eval="False"/>
    </record>
    <record id="mail_message_rule_change" model="ir.rule">
        <field name="name">A comment is changed by its author</field>
        <field name="model_id" ref="model_mail_message"/>
        <field name="domain_force">[('create_uid', '=', user.id), ('message_type', '=', 'comment'), ('res_id', 'permits', 'read')]</field>
        <field name="groups" eval="[ref('base.group_user')]"/>
        <field name="perm_read" eval="False"/>
        <field name="perm_create" eval="False"/>
    </record>
    <record id="mail_message_rule_portal" model="ir.rule">
        <field name="name">Portal users read no internal message</field>
        <field name="model_id" ref="model_mail_message"/>
        <field name="domain_force">[
            ('res_id', 'permits', 'read'), ('is_internal', '=', False), ('subtype_id.internal', '=', False),
            ('message_type', '!=', 'user_notification'),
        ]</field>
        <field name="groups" eval="[ref('base.group_portal')]"/>
        <field name="perm_write" eval="False"/>
        <field name="perm_create" eval="False"/>
        <field name="perm_unlink" eval="False"/>
    </record>
    <record id="mail_message_rule_system" model="ir.rule">
        <field name="name">Settings users manage every message</field>
        <field name="model_id" ref="model_mail_message"/>
        <field name="domain_force">[]</field>
        <field name="groups" eval="[ref('base.group_system')]"/>
    </record>
    <record id="mail_followers_rule_read" model="ir.rule">
        <field name="name">Followers are seen by those who may read their record</field>
        <field name="model_id" ref="model_mail_followers"/>
        <field name="domain_force">[('res_id', 'permits', 'read')]</field>
        <field name="groups" eval="[ref('base.group_user')]"/>
        <field name="perm_write" eval="False"/>
        <field name="perm_create" eval="False"/>
        <field name="perm_unlink" eval="False"/>
    </record>
    <record id="mail_followers_rule_system" model="ir.rule">
        <field name="name">Settings users manage every follower</field>
        <field name="model_id" ref="model_mail_followers"/>
        <field name="domain_force">[]</field>
        <field name="groups" eval="[ref('base.group_system')]"/>
    </record>
    <record id="mail_activity_rule_read" model="ir.rule">
        <field name="name">An activity is seen by its user and by those who may read its record</field>
        <field name="model_id" ref="model_mail_activity"/>
        <field name="domain_force">['|', ('user_id', '=', user.id), ('res_id', 'permits', 'read')]</field>
        <field name="groups" eval="[ref('base.group_user')]"/>
        <field name="perm_write" eval="False"/>
        <field name="perm_create" eval="False"/>
        <field name="perm_unlink" eval="False"/>
    </record>
    <record id="mail_activity_rule_create" model="ir.rule">
        <field name="name">An activity is scheduled by those who may change its record</field>
        <field name="model_id" ref="model_mail_activity"/>
        <field name="domain_force">[('res_id', 'permits', 'write')]</field>
        <field name="groups" eval="[ref('base.group_user')]"/>
        <field name="perm_read" eval="False"/>
        <field name="perm_write" eval="False"/>
        <field name="perm_unlink" eval="False"/>
    </record>
    <record id="mail_activity_rule_user" model="ir.rule">
        <field name="name">An activity is changed by its user and by those who may change its record</field>
        <field name="model_id" ref="model_mail_activity"/>
        <field name="domain_force">['|', ('user_id', '=', user.id), ('res_id', 'permits', 'write')]</field>
        <field name="groups" eval="[ref('base.group_user')]"/>
        <field name="perm_read" eval="False"/>
        <field name="perm_create" eval="False"/>
    </record>
    <record id="mail_activity_rule_system" model="ir.rule">
        <field name="name">Settings users manage every activity</field>
        <field name="model_id" ref="model_mail_activity"/>
        <field name="domain_force">[]</field>
        <field name="groups" eval="[ref('base.group_system')]"/>
    </record>
    <record id="mail_template_employee_rule" model="ir.rule">
        <field name="name">Users change their own templates</field>
        <field name="model_id" ref="model_mail_template"/>
        <field name="domain_force">['|', ('create_uid', '=', user.id), ('user_id', '=', user.id)]</field>
        <field name="groups" eval="[ref('base.group_user')]"/>
        <field name="perm_read" eval="False"/>
    </record>
    <record id="mail_template_editor_rule" model="ir.rule">
        <field name="name">Template editors change every template</field>
        <field name="model_id" ref="model_mail_template"/>
        <field name="domain_force">[]</field>
        <field name="groups" eval="[ref('group_mail_template_editor')]"/>
        <field name="perm_read" eval="False"/>
    </record>
</odoo>
