<odoo>
    <record id="act_report_xml_view_tree" model="ir.ui.view">
        <field name="model">ir.actions.report</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="model"/>
                <field name="report_name"/>
                <field name="report_type"/>
            </list>
        </field>
    </record>

    <record id="act_report_xml_view" model="ir.ui.view">
        <field name="model">ir.actions.report</field>
        <field name="arch" type="xml">
            <form>
                <header>
                    <button name="create_action" type="object" string="Add to the Print Menu" invisible="binding_model_id"/>
                    <button name="unlink_action" type="object" string="Remove from the Print Menu" invisible="not binding_model_id"/>
                </header>
                <sheet>
                    <field name="binding_model_id" invisible="1"/>
                    <group>
                        <group>
                            <field name="name"/>
                            <field name="model"/>
                            <field name="report_name"/>
                            <field name="report_type"/>
                            <field name="groups_id" widget="many2many_tags"/>
                        </group>
                        <group>
                            <field name="paperformat_id"/>
                            <field name="print_report_name"/>
                            <field name="attachment"/>
                            <field name="attachment_use"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="values" string="Values">
                            <group>
                                <field name="script_language"/>
                            </group>
                            <field name="code" widget="code"/>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="paperformat_view_tree" model="ir.ui.view">
        <field name="model">report.paperformat</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="format"/>
                <field name="orientation"/>
            </list>
        </field>
    </record>

    <record id="paperformat_view_form" model="ir.ui.view">
        <field name="model">report.paperformat</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group>
                            <field name="name"/>
                            <field name="format"/>
                            <field name="page_width" invisible="format != 'custom'"/>
                            <field name="page_height" invisible="format != 'custom'"/>
                            <field name="orientation"/>
                            <field name="dpi"/>
                            <field name="disable_shrinking"/>
                        </group>
                        <group>
                            <field name="margin_top"/>
                            <field name="margin_bottom"/>
                            <field name="margin_left"/>
                            <field name="margin_right"/>
                            <field name="header_spacing"/>
                            <field name="header_line"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <act_window id="ir_action_report" name="Reports" res_model="ir.actions.report"/>
    <act_window id="paper_format_action" name="Paper Formats" res_model="report.paperformat"/>
    <menuitem id="menu_ir_action_report" parent="reporting_menuitem" action="ir_action_report" sequence="1"/>
    <menuitem id="paper_format_menuitem" parent="reporting_menuitem" action="paper_format_action" sequence="2"/>
</odoo>
