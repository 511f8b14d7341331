// The spellings of other versions, and the liberties, that Inlay accepts in XML and Odoo 18 does not.
import type { Environment } from '../../../orm/environment.js';
import type { Model } from '../../../orm/model.js';
import { attribute, children, descendants, type Element, lineOf } from '../../../views/xml.js';
import { currentName, RENAMED_MODELS } from '../../records/dialects.js';
import { type Entry, fieldElement, writtenValue } from '../outline.js';
import type { Objection } from './python.js';

/** Inlay's dialects take these for old or foreign names, and Odoo 18 has them. */
const STILL_THERE = new Set(
  `arch_db arch_base is_mail_thread is_mail_activity is_mail_blacklist modules tracking company_dependent color
   api_key_duration website_form_access website_form_blacklisted customize_show track serialization_field_id`.split(
    /\s+/,
  ),
);

const ELEMENTS = new Map([
  ['act_window', 'ir.actions.act_window'],
  ['report', 'ir.actions.report'],
  ['asset', 'ir.asset'],
]);

const ENTERPRISE_VIEWS = ['gantt', 'map', 'cohort', 'grid'];

function objection(element: Element, verdict: string, hint?: string): Objection[] {
  return [{ line: lineOf(element), verdict, hint }];
}

function ofArchElement(element: Element): Objection[] {
  const { tagName } = element;
  const sets = tagName === 'attribute' ? attribute(element, 'name') : undefined;
  const old = ['attrs', 'states'].find((name) => attribute(element, name) !== undefined || sets === name);
  if (old) return objection(element, `refuses ${old} in a view`, 'Write invisible="…", readonly="…" or required="…".');
  if (tagName === 'tree') return objection(element, 'refuses <tree>', 'Write <list>.');
  if (tagName === 'xpath' && /\/tree\b/.test(attribute(element, 'expr') ?? ''))
    return objection(element, 'finds no tree in a view', 'Write list.');
  return [];
}

function ofArch(entry: Entry): Objection[] {
  const arch = fieldElement(entry, 'arch');
  const [root] = arch ? children(arch) : [];
  if (!arch || !root) return [];
  const enterprise = `has the ${root.tagName} view only in its Enterprise edition`;
  return [
    ...(attribute(arch, 'type') ? [] : objection(arch, 'needs type="xml" on an arch')),
    ...(ENTERPRISE_VIEWS.includes(root.tagName) ? objection(root, enterprise) : []),
    ...descendants(arch).flatMap(ofArchElement),
  ];
}

function ofField(model: Model, element: Element): Objection[] {
  const written = attribute(element, 'name') ?? '';
  const { name, fate } = currentName(model, written);
  if (written === 'script_language' || ((fate || name !== written) && !STILL_THERE.has(written)))
    return objection(
      element,
      `has no field ${written} on ${model}`,
      name === written ? 'Remove it.' : `Write ${name}.`,
    );
  const field = model.fields.get(name);
  if (field?.many && attribute(element, 'ref'))
    return objection(
      element,
      `refuses ref on the list ${name}`,
      `Write eval="[(4, ref('${attribute(element, 'ref')}'))]".`,
    );
  if (name === 'view_mode' && /\btree\b/.test(element.textContent ?? ''))
    return objection(element, 'cannot open the view mode tree', 'Write list.');
  if (attribute(element, 'file') && !attribute(element, 'type'))
    return objection(element, 'needs a type beside file', 'Write type="base64".');
  return [];
}

function ofDefinition(entry: Entry): Objection[] {
  const isRequired = /^(1|true)$/i.test(writtenValue(entry, 'required'));
  const emptied = ['', 'set null'].includes(writtenValue(entry, 'on_delete').replaceAll("'", ''));
  if (writtenValue(entry, 'ttype') !== 'many2one' || !isRequired || !emptied) return [];
  const hint = 'Add <field name="on_delete">restrict</field>, or cascade.';
  return objection(fieldElement(entry, 'required') as Element, 'refuses a required many2one without on_delete', hint);
}

export function objectionsToEntry(env: Environment, entry: Entry): Objection[] {
  const { element } = entry;
  const [tag, name] = [element.tagName, attribute(element, 'model') ?? ''];
  if (ELEMENTS.has(tag)) return objection(element, `has no <${tag}>`, `Write a <record> of ${ELEMENTS.get(tag)}.`);
  if (tag !== 'record') return [];
  const model = env.registry.models.get(name);
  if (!model)
    return objection(
      element,
      `has no model ${name}`,
      `Use ${RENAMED_MODELS.get(name) ?? 'ir.model.access and ir.rule'}.`,
    );
  return [
    ...children(element).flatMap((field) => ofField(model, field)),
    ...(name === 'ir.ui.view' ? ofArch(entry) : []),
    ...(name === 'ir.model.fields' ? ofDefinition(entry) : []),
  ];
}
