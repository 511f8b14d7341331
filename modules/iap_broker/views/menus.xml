<odoo>
    <act_window id="action_services" name="Services" res_model="iap.broker.service"/>
    <act_window id="action_orders" name="Orders" res_model="iap.broker.order" context="{'search_default_waiting': 1}"/>
    <act_window id="action_accounts" name="Accounts" res_model="iap.broker.account"/>
    <act_window id="action_ledger" name="Ledger" res_model="iap.broker.entry" view_mode="list"/>

    <menuitem id="menu_root" name="Credit Broker" sequence="300" groups="group_manager" web_icon="fa fa-ticket,#ffffff,#a2672d">
        <menuitem id="menu_services" action="action_services" sequence="10"/>
        <menuitem id="menu_orders" action="action_orders" sequence="20"/>
        <menuitem id="menu_accounts" action="action_accounts" sequence="30"/>
        <menuitem id="menu_ledger" action="action_ledger" sequence="40"/>
    </menuitem>
</odoo>
