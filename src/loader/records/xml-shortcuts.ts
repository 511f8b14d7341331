// The elements that stand for a record of one model. Each gives that record's values.
import type { Values } from '../../orm/values.js';
import { attribute, childNodes, children, copyTree, type Element, lineOf } from '../../views/xml.js';
import { serializeAtLines } from '../../views/xml-lines.js';
import type { ModuleLoad } from './module-load.js';
import { resolveRecord, substituteIds } from './references.js';
import { flagOf, readValue, required } from './xml-values.js';

export interface Shortcut {
  model: string;
  /** Any other attribute earns a warning. */
  attributes: readonly string[];
  values(load: ModuleLoad, element: Element, isNew: boolean): Values;
}

const words = (text: string): string[] => text.split(' ');

function copied(element: Element, names: readonly string[]): Values {
  return Object.fromEntries(names.map((name) => [name, attribute(element, name)]));
}

function reference(load: ModuleLoad, element: Element, name: string, model: string): number | undefined {
  const xmlid = attribute(element, name)?.trim();
  return xmlid ? resolveRecord(load, xmlid, load.env.registry.model(model)).id : undefined;
}

/** `-group` takes a group away. */
function groups(load: ModuleLoad, element: Element): Values {
  const names = (attribute(element, 'groups') ?? '').split(',').map((name) => name.trim());
  const commands = names
    .filter(Boolean)
    .map((name) => [/^[-!]/.test(name) ? 3 : 4, resolveRecord(load, name.replace(/^[-!]/, '')).id]);
  return { groups_id: commands.length ? commands : undefined };
}

function modelId(load: ModuleLoad, name: string | undefined): number | undefined {
  return name ? load.env.model('ir.model').search([['model', '=', load.env.registry.model(name).name]]).id : undefined;
}

function menuValues(load: ModuleLoad, element: Element, isNew: boolean): Values {
  const outer = element.parentNode as Element;
  const nestedIn = outer.tagName === 'menuitem' ? reference(load, outer, 'id', 'ir.ui.menu') : undefined;
  const actionId = attribute(element, 'action')?.trim();
  const action = actionId ? resolveRecord(load, actionId, load.env.registry.model('ir.actions.actions')) : undefined;
  return {
    name: attribute(element, 'name') || action?.text('name') || (isNew ? required(element, 'id') : undefined),
    parent_id: reference(load, element, 'parent', 'ir.ui.menu') ?? nestedIn ?? false,
    action: action && `${action.model},${action.id}`,
    active: flagOf(element, 'active') ?? true,
    ...copied(element, ['sequence', 'web_icon']),
    ...groups(load, element),
  };
}

function templateArch(element: Element, key: string): string {
  const copy = copyTree(element);
  for (const { name } of Array.from(copy.attributes)) copy.removeAttribute(name);
  const whole = serializeAtLines(copy, lineOf(element));
  const inner = childNodes(copy).length ? whole.slice('<template'.length, whole.lastIndexOf('</')) : '>';
  return attribute(element, 'inherit_id') ? `<data${inner}</data>` : `<t t-name="${key}"${inner}</t>`;
}

function templateValues(load: ModuleLoad, element: Element, isNew: boolean): Values {
  const key = load.qualify(required(element, 'id'));
  load.place.fields?.set('arch', { line: lineOf(element), textLine: lineOf(element) });
  const parent = reference(load, element, 'inherit_id', 'ir.ui.view');
  return {
    name: attribute(element, 'name') ?? required(element, 'id'),
    key: attribute(element, 'key') ?? key,
    type: 'qweb',
    arch: substituteIds(load, templateArch(element, key)),
    inherit_id: parent,
    mode: parent && !flagOf(element, 'primary') ? 'extension' : 'primary',
    active: isNew || load.init ? flagOf(element, 'active') : undefined,
    priority: attribute(element, 'priority'),
    ...groups(load, element),
  };
}

function assetValues(load: ModuleLoad, element: Element, isNew: boolean): Values {
  const child = (tag: string): Element | undefined => children(element).find((inner) => inner.tagName === tag);
  const [bundle, path] = [child('bundle'), child('path')];
  const fields = children(element).filter((inner) => inner.tagName === 'field');
  return {
    name: attribute(element, 'name') ?? required(element, 'id'),
    bundle: bundle?.textContent?.trim(),
    directive: bundle && attribute(bundle, 'directive'),
    path: path?.textContent?.trim(),
    active: isNew || load.init ? flagOf(element, 'active') : undefined,
    ...Object.fromEntries(fields.map((field) => [required(field, 'name'), readValue(load, load.env, field)])),
  };
}

function windowValues(load: ModuleLoad, element: Element): Values {
  const multi = flagOf(element, 'multi') ? 'list' : undefined;
  return {
    ...copied(element, words('name res_model view_mode domain context target limit usage')),
    view_id: reference(load, element, 'view_id', 'ir.ui.view'),
    binding_model_id: modelId(load, attribute(element, 'binding_model') ?? attribute(element, 'src_model')),
    binding_type: attribute(element, 'binding_type'),
    binding_view_types: attribute(element, 'binding_views') ?? multi,
    ...groups(load, element),
  };
}

function reportValues(load: ModuleLoad, element: Element): Values {
  const printsFile = ['rml', 'sxw'].some((name) => element.hasAttribute(name));
  return {
    ...copied(element, words('model report_type attachment print_report_name')),
    name: attribute(element, 'string') ?? attribute(element, 'name'),
    report_name: attribute(element, 'name'),
    report_file: attribute(element, 'file') ?? attribute(element, 'rml'),
    ...(printsFile && {
      report_rml: attribute(element, 'rml'),
      report_sxw: attribute(element, 'sxw'),
      header: flagOf(element, 'header'),
    }),
    attachment_use: flagOf(element, 'attachment_use'),
    paperformat_id: attribute(element, 'paperformat') && reference(load, element, 'paperformat', 'report.paperformat'),
    binding_model_id: flagOf(element, 'menu') === false ? false : modelId(load, attribute(element, 'model')),
    ...groups(load, element),
  };
}

export const SHORTCUTS: ReadonlyMap<string, Shortcut> = new Map(
  Object.entries({
    menuitem: {
      model: 'ir.ui.menu',
      attributes: words('name parent action sequence groups active web_icon'),
      values: menuValues,
    },
    template: {
      model: 'ir.ui.view',
      attributes: words('name key inherit_id primary priority active groups'),
      values: templateValues,
    },
    asset: { model: 'ir.asset', attributes: words('name active'), values: assetValues },
    act_window: {
      model: 'ir.actions.act_window',
      attributes: words(
        'name res_model view_mode view_id domain context target limit usage groups multi src_model binding_model binding_type binding_views',
      ),
      values: windowValues,
    },
    report: {
      model: 'ir.actions.report',
      attributes: words(
        'string name model file rml sxw header report_type attachment attachment_use print_report_name paperformat menu groups',
      ),
      values: reportValues,
    },
  }),
);
