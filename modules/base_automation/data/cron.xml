<odoo noupdate="1">
    <!-- Time-based rules need no scheduled action. This one is for the modules and clients that run it by its id. -->
    <record id="ir_cron_data_base_automation_check" model="ir.cron">
        <field name="name">Run the time-based rules that are due</field>
        <field name="model_id" ref="model_base_automation"/>
        <field name="code">model._check()</field>
        <field name="interval_type">hours</field>
        <field name="active" eval="False"/>
    </record>
</odoo>
