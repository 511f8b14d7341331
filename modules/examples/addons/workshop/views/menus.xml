<odoo>
    <menuitem id="menu_root" name="Workshop" web_icon="fa fa-wrench,#ffffff,#b5651d">
        <menuitem id="menu_loan" action="loan_action" sequence="1"/>
        <menuitem id="menu_tool" action="tool_action" sequence="2"/>
        <menuitem id="menu_member" action="member_action" sequence="3"/>
        <menuitem id="menu_overdue" action="overdue_action" sequence="4"/>
        <menuitem id="menu_usage" action="usage_action" sequence="5"/>
    </menuitem>
</odoo>
