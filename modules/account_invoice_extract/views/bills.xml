<odoo>
    <record id="view_move_form" model="ir.ui.view">
        <field name="model">account.move</field>
        <field name="inherit_id" ref="account.view_move_form"/>
        <field name="arch" type="xml">
            <xpath expr="//header/field[@name='state']" position="before">
                <button name="action_manual_send_for_digitization" type="object" string="Read the Attachment"
                        invisible="not extract_can_show_send_button or not id" groups="account.group_account_invoice"/>
            </xpath>
            <xpath expr="//sheet" position="before">
                <div class="alert alert-info" role="status" invisible="extract_state not in ('waiting_upload', 'waiting_extraction')">
                    The attached bill is being read.
                    <button name="action_reload_extraction" type="object" string="Look again" class="btn-link"/>
                </div>
                <div class="alert alert-warning" role="status" invisible="extract_state != 'not_enough_credit' or state != 'draft'">
                    There is not enough credit to read the attached bill.
                    <button name="action_buy_extract_credits" type="object" string="Buy credits" class="btn-link"/>
                </div>
                <div class="alert alert-warning" role="status" invisible="not extract_error_message or state != 'draft'">
                    <field name="extract_error_message"/>
                </div>
            </xpath>
        </field>
    </record>

    <record id="view_company_form" model="ir.ui.view">
        <field name="model">res.company</field>
        <field name="inherit_id" ref="base.view_company_form"/>
        <field name="arch" type="xml">
            <field name="currency_id" position="after">
                <field name="extract_in_invoice_digitalization_mode"/>
            </field>
        </field>
    </record>

    <record id="view_bill_upload" model="ir.ui.view">
        <field name="model">account.bill.upload</field>
        <field name="arch" type="xml">
            <form>
                <group>
                    <field name="file" filename="filename"/>
                    <field name="filename" invisible="1"/>
                </group>
                <footer>
                    <button name="action_upload" type="object" string="Create the Draft" class="btn-primary"/>
                    <button special="cancel" string="Cancel"/>
                </footer>
            </form>
        </field>
    </record>

    <act_window id="action_bill_upload" name="Upload a Bill" res_model="account.bill.upload" view_mode="form" target="new"/>
    <menuitem id="menu_bill_upload" action="action_bill_upload" parent="account.menu_finance_payables" sequence="15"
              groups="account.group_account_invoice"/>
</odoo>
