<odoo>
    <record id="document_list" model="ir.ui.view">
        <field name="model">invoice.extract.document</field>
        <field name="arch" type="xml">
            <list decoration-danger="state == 'failed'">
                <field name="create_date" string="Received"/>
                <field name="account_id"/>
                <field name="state"/>
                <field name="failure"/>
            </list>
        </field>
    </record>

    <record id="lesson_list" model="ir.ui.view">
        <field name="model">invoice.extract.lesson</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="account_id"/>
                <field name="create_date" string="Last Validated"/>
            </list>
        </field>
    </record>

    <act_window id="action_documents" name="Documents" res_model="invoice.extract.document" view_mode="list"/>
    <act_window id="action_lessons" name="Known Suppliers" res_model="invoice.extract.lesson" view_mode="list"/>

    <menuitem id="menu_root" name="Invoice Extraction" parent="iap_broker.menu_root" sequence="50">
        <menuitem id="menu_documents" action="action_documents" sequence="10"/>
        <menuitem id="menu_lessons" action="action_lessons" sequence="20"/>
    </menuitem>
</odoo>
