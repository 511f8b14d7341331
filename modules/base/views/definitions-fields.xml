<odoo>
    <record id="view_model_fields_form" model="ir.ui.view">
        <field name="name">ir.model.fields.form</field>
        <field name="model">ir.model.fields</field>
        <field name="arch" type="xml">
            <form duplicate="0">
                <sheet>
                    <group>
                        <group>
                            <field name="name" readonly="state == 'base'"/>
                            <field name="field_description"/>
                            <field name="model_id" readonly="id" invisible="context.get('within_model')" required="not context.get('within_model')"/>
                        </group>
                        <group>
                            <field name="ttype" readonly="state == 'base'"/>
                            <field name="help"/>
                            <field name="state"/>
                        </group>
                    </group>
                    <notebook>
                        <page name="base" string="Properties">
                            <group>
                                <group name="behaviour">
                                    <field name="required" readonly="state == 'base'"/>
                                    <field name="readonly" readonly="state == 'base'"/>
                                    <field name="store" readonly="state == 'base'"/>
                                    <field name="index" readonly="state == 'base'"/>
                                    <field name="copied" readonly="state == 'base'"/>
                                    <field name="translate" invisible="ttype not in ('char', 'text', 'html')" readonly="state == 'base'"/>
                                    <field name="group_expand" invisible="ttype not in ('many2one', 'selection')" readonly="state == 'base'"/>
                                </group>
                                <group name="type_options">
                                    <field name="relation" invisible="ttype not in ('many2one', 'one2many', 'many2many')" required="ttype in ('many2one', 'one2many', 'many2many')" readonly="state == 'base'" placeholder="res.partner"/>
                                    <field name="relation_field" invisible="ttype != 'one2many'" required="ttype == 'one2many' and store and not related and state != 'base'" readonly="state == 'base'"/>
                                    <field name="on_delete" invisible="ttype != 'many2one'" readonly="state == 'base'"/>
                                    <field name="domain" invisible="ttype not in ('many2one', 'one2many', 'many2many')" readonly="state == 'base'"/>
                                    <field name="relation_table" invisible="ttype != 'many2many'" readonly="state == 'base'"/>
                                    <field name="column1" invisible="ttype != 'many2many'" readonly="state == 'base'"/>
                                    <field name="column2" invisible="ttype != 'many2many'" readonly="state == 'base'"/>
                                    <field name="size" invisible="ttype != 'char'" readonly="state == 'base'"/>
                                    <field name="currency_field" invisible="ttype != 'monetary'" readonly="state == 'base'"/>
                                    <field name="sanitize" invisible="ttype != 'html'" readonly="state == 'base'"/>
                                    <field name="sanitize_form" invisible="ttype != 'html'" readonly="state == 'base'"/>
                                    <field name="strip_style" invisible="ttype != 'html'" readonly="state == 'base'"/>
                                    <field name="strip_classes" invisible="ttype != 'html'" readonly="state == 'base'"/>
                                </group>
                            </group>
                            <field name="selection_ids" invisible="ttype not in ('selection', 'reference')" readonly="state == 'base'">
                                <list editable="bottom">
                                    <field name="sequence" widget="handle"/>
                                    <field name="value"/>
                                    <field name="name"/>
                                </list>
                            </field>
                        </page>
                        <page name="compute" string="Computation" invisible="state == 'base'">
                            <group>
                                <field name="related" placeholder="x_partner_id.email"/>
                                <field name="depends" invisible="related" placeholder="x_price, x_line_ids.x_amount"/>
                                <field name="script_language" invisible="related"/>
                            </group>
                            <field name="compute" widget="code" options="{'mode': 'python'}" invisible="related"/>
                            <p class="text-muted" invisible="related">The script sets the field on each record of self, as in: for record in self: record['x_total'] = record.x_price * 2</p>
                        </page>
                        <page name="groups" string="Access Rights">
                            <p class="text-muted">With no group, whoever may read a record may read this field.</p>
                            <field name="groups" widget="many2many_tags" readonly="state == 'base'"/>
                        </page>
                    </notebook>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_model_fields_tree" model="ir.ui.view">
        <field name="name">ir.model.fields.list</field>
        <field name="model">ir.model.fields</field>
        <field name="arch" type="xml">
            <list>
                <field name="name"/>
                <field name="field_description"/>
                <field name="model_id"/>
                <field name="ttype"/>
                <field name="relation" optional="show"/>
                <field name="state"/>
                <field name="required" optional="hide"/>
                <field name="store" optional="hide"/>
                <field name="index" optional="hide"/>
            </list>
        </field>
    </record>

    <record id="view_model_fields_search" model="ir.ui.view">
        <field name="name">ir.model.fields.search</field>
        <field name="model">ir.model.fields</field>
        <field name="arch" type="xml">
            <search>
                <field name="name" string="Field" filter_domain="['|', ('name', 'ilike', self), ('field_description', 'ilike', self)]"/>
                <field name="model_id"/>
                <field name="ttype"/>
                <field name="relation"/>
                <filter name="custom" string="Custom" domain="[('state', '=', 'manual')]"/>
                <filter name="base" string="Built In" domain="[('state', '=', 'base')]"/>
                <separator/>
                <filter name="required" string="Required" domain="[('required', '=', True)]"/>
                <filter name="computed" string="Computed" domain="['|', ('compute', '!=', False), ('related', '!=', False)]"/>
                <filter name="group_by_object" string="Model" context="{'group_by': 'model_id'}"/>
                <filter name="group_by_ttype" string="Field Type" context="{'group_by': 'ttype'}"/>
            </search>
        </field>
    </record>

    <record id="action_model_fields" model="ir.actions.act_window">
        <field name="name">Fields</field>
        <field name="res_model">ir.model.fields</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="ir_model_model_fields" action="action_model_fields" parent="next_id_9" sequence="2"/>

    <record id="view_model_fields_selection_form" model="ir.ui.view">
        <field name="name">ir.model.fields.selection.form</field>
        <field name="model">ir.model.fields.selection</field>
        <field name="arch" type="xml">
            <form>
                <sheet>
                    <group>
                        <group>
                            <field name="field_id" domain="[('ttype', 'in', ['selection', 'reference'])]" readonly="id"/>
                            <field name="sequence"/>
                        </group>
                        <group>
                            <field name="value"/>
                            <field name="name"/>
                        </group>
                    </group>
                </sheet>
            </form>
        </field>
    </record>

    <record id="view_model_fields_selection_tree" model="ir.ui.view">
        <field name="name">ir.model.fields.selection.list</field>
        <field name="model">ir.model.fields.selection</field>
        <field name="arch" type="xml">
            <list>
                <field name="field_id"/>
                <field name="value"/>
                <field name="name"/>
                <field name="sequence"/>
            </list>
        </field>
    </record>

    <record id="view_model_fields_selection_search" model="ir.ui.view">
        <field name="name">ir.model.fields.selection.search</field>
        <field name="model">ir.model.fields.selection</field>
        <field name="arch" type="xml">
            <search>
                <field name="name" string="Option" filter_domain="['|', ('name', 'ilike', self), ('value', 'ilike', self)]"/>
                <field name="field_id"/>
                <filter name="group_by_field" string="Field" context="{'group_by': 'field_id'}"/>
            </search>
        </field>
    </record>

    <record id="action_model_fields_selection" model="ir.actions.act_window">
        <field name="name">Selection Options</field>
        <field name="res_model">ir.model.fields.selection</field>
        <field name="view_mode">list,form</field>
    </record>
    <menuitem id="ir_model_model_fields_selection" action="action_model_fields_selection" parent="next_id_9" sequence="3"/>
</odoo>
