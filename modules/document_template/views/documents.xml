<odoo>
    <record id="view_document_generated_list" model="ir.ui.view">
        <field name="model">document.generated</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="date_issued"/>
                <field name="state" widget="badge" decoration-success="state == 'validated'"/>
            </list>
        </field>
    </record>

    <record id="view_document_generated_form" model="ir.ui.view">
        <field name="model">document.generated</field>
        <field name="arch" type="xml">
            <form duplicate="False">
                <header>
                    <button name="action_generate" type="object" string="Generate" class="btn-primary" invisible="state == 'validated'"/>
                    <button name="action_validate" type="object" string="Validate" invisible="state != 'generated'"/>
                    <button name="action_print_pdf" type="object" string="Print PDF" invisible="state == 'draft'"/>
                    <button name="action_reset_to_draft" type="object" string="Reset to Draft" invisible="state == 'draft'"/>
                    <field name="state" widget="statusbar"/>
                </header>
                <sheet>
                    <h1><field name="name"/></h1>
                    <field name="res_model" invisible="1"/>
                    <group>
                        <field name="template_id" readonly="state != 'draft'"/>
                        <field name="res_id" string="Record ID" widget="integer" readonly="state != 'draft'"/>
                        <field name="date_issued" readonly="state == 'validated'"/>
                    </group>
                    <field name="body" readonly="state == 'validated'" invisible="state == 'draft'"/>
                </sheet>
            </form>
        </field>
    </record>

    <act_window id="action_document_generated" name="Generated Documents" res_model="document.generated"/>
    <menuitem id="menu_document_generated" parent="menu_document_template_root" action="action_document_generated" sequence="3"/>
</odoo>
