<odoo>
    <menuitem id="menu_administration" name="Settings" sequence="550" groups="group_erp_manager" web_icon="fa fa-cog,#ffffff,#5b6472">
        <menuitem id="menu_users" name="Users &amp; Companies" sequence="1"/>
        <menuitem id="menu_management" name="Apps" sequence="2" groups="group_system"/>
        <menuitem id="menu_config" name="General Settings" sequence="3"/>
        <menuitem id="menu_translation" name="Localization" sequence="4"/>
        <menuitem id="menu_custom" name="Technical" sequence="110" groups="group_system">
            <menuitem id="menu_email" name="Email" sequence="1"/>
            <menuitem id="next_id_6" name="Actions" sequence="5"/>
            <menuitem id="next_id_2" name="User Interface" sequence="10"/>
            <menuitem id="next_id_9" name="Database Structure" sequence="11"/>
            <menuitem id="menu_automation" name="Automation" sequence="12"/>
            <menuitem id="reporting_menuitem" name="Reporting" sequence="15"/>
            <menuitem id="next_id_5" name="Sequences &amp; Identifiers" sequence="21"/>
            <menuitem id="menu_ir_property" name="Parameters" sequence="24"/>
            <menuitem id="menu_security" name="Security" sequence="25"/>
        </menuitem>
    </menuitem>
</odoo>
