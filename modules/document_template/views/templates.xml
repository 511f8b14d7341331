<odoo>
    <record id="view_document_template_list" model="ir.ui.view">
        <field name="model">document.template</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="res_model"/>
            </list>
        </field>
    </record>

    <record id="view_document_template_form" model="ir.ui.view">
        <field name="model">document.template</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="create_action" type="object" string="Add to the Print Menu" invisible="server_action_id"/>
                    <button name="unlink_action" type="object" string="Remove from the Print Menu" invisible="not server_action_id"/>
                </header>
                <sheet>
                    <field name="server_action_id" invisible="1"/>
                    <group>
                        <field name="name"/>
                        <field name="res_model" placeholder="res.partner"/>
                    </group>
                    <field name="section_ids">
                        <list>
                            <field name="sequence" widget="handle"/>
                            <field name="name"/>
                            <field name="content_type"/>
                            <field name="page_break_after"/>
                        </list>
                    </field>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_document_template_section_list" model="ir.ui.view">
        <field name="model">document.template.section</field>
        <field name="arch" type="xml">
            <list create="False">
                <field name="template_id"/>
                <field name="name"/>
                <field name="content_type"/>
            </list>
        </field>
    </record>

    <record id="view_document_template_section_form" model="ir.ui.view">
        <field name="model">document.template.section</field>
        <field name="arch" type="xml">
            <form create="False">
                <sheet>
                    <field name="res_model" invisible="1"/>
                    <group>
                        <field name="name"/>
                        <field name="content_type" widget="radio"/>
                        <field name="report_id" invisible="content_type != 'report'" required="content_type == 'report'"/>
                        <field name="view_id" invisible="content_type != 'view'" required="content_type == 'view'" groups="base.group_system"/>
                        <field name="page_break_after"/>
                    </group>
                    <field name="body_html" widget="code" options="{'mode': 'xml'}" invisible="content_type != 'html'"/>
                </sheet>
            </form>
        </field>
    </record>

    <act_window id="action_document_template" name="Templates" res_model="document.template"/>
    <act_window id="action_document_template_section" name="Sections" res_model="document.template.section"/>

    <menuitem id="menu_document_template_root" name="Document Templates" parent="base.menu_custom" sequence="16">
        <menuitem id="menu_document_template" action="action_document_template" sequence="1"/>
        <menuitem id="menu_document_template_section" action="action_document_template_section" sequence="2"/>
    </menuitem>
</odoo>
