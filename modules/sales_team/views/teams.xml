<odoo>
    <record id="crm_team_view_tree" model="ir.ui.view">
        <field name="name">crm.team.list</field>
        <field name="model">crm.team</field>
        <field name="arch" type="xml">
            <list>
                <field name="sequence" widget="handle"/>
                <field name="name"/>
                <field name="user_id" widget="many2one_avatar_user"/>
                <field name="company_id" groups="base.group_multi_company"/>
            </list>
        </field>
    </record>

    <record id="crm_team_view_form" model="ir.ui.view">
        <field name="name">crm.team.form</field>
        <field name="model">crm.team</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <div class="oe_button_box" name="button_box"/>
                    <widget name="web_ribbon" title="Archived" bg_color="text-bg-danger" invisible="active"/>
                    <div class="oe_title">
                        <h1><field name="name" placeholder="e.g. North"/></h1>
                    </div>
                    <group>
                        <group name="left">
                            <field name="user_id" widget="many2one_avatar_user"/>
                            <field name="member_ids" widget="many2many_tags"/>
                            <field name="company_id" groups="base.group_multi_company"/>
                        </group>
                        <group name="right"/>
                    </group>
                </sheet>
                <chatter/>
            </form>
        </field>
    </record>

    <record id="crm_team_action_config" model="ir.actions.act_window">
        <field name="name">Sales Teams</field>
        <field name="res_model">crm.team</field>
        <field name="view_mode">list,form</field>
    </record>

    <record id="sales_team_crm_tag_view_tree" model="ir.ui.view">
        <field name="name">crm.tag.list</field>
        <field name="model">crm.tag</field>
        <field name="arch" type="xml">
            <list editable="bottom">
                <field name="name"/>
                <field name="color" widget="color_picker"/>
            </list>
        </field>
    </record>

    <record id="sales_team_crm_tag_action" model="ir.actions.act_window">
        <field name="name">Tags</field>
        <field name="res_model">crm.tag</field>
        <field name="view_mode">list</field>
    </record>
</odoo>
