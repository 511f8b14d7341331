import type { Environment } from '../../orm/environment.js';
import { InlayError, LimitError, throwAll } from '../../orm/errors.js';
import { One2manyField } from '../../orm/fields/one2many.js';
import type { Model } from '../../orm/model.js';
import type { Recordset } from '../../orm/recordset.js';
import type { Values } from '../../orm/values.js';
import { attribute, children, type Element, lineOf, textLine, XmlError } from '../../views/xml.js';
import { ACCESS_MODEL, prepareAccess } from './access-rows.js';
import { currentName, isBlank, RENAMED_MODELS } from './dialects.js';
import { fieldArgumentHint } from './habits.js';
import type { ModuleLoad, Place, Step } from './module-load.js';
import { resolveRecord } from './references.js';
import { locate, saveRecord, type Target } from './save.js';
import { environmentOf, flagOf, readValue, required } from './xml-values.js';

/** What an entry takes over from the elements around it. */
export interface Surroundings {
  load: ModuleLoad;
  path: string;
  env: Environment;
  noupdate: boolean;
  /** Gives the next number under `auto_sequence`. */
  sequence?: () => number;
}

export function placeOf({ load, path }: Surroundings, element: Element): Place {
  const id = attribute(element, 'id')?.trim();
  return { path, line: lineOf(element), record: id ? load.qualify(id) : undefined, fields: new Map() };
}

function nestedRecords(element: Element): Element[] {
  return attribute(element, 'type') ? [] : children(element).filter((child) => child.tagName === 'record');
}

function fieldElements(record: Element): Element[] {
  const stray = children(record).find((child) => child.tagName !== 'field');
  if (stray)
    throw new XmlError(
      `<${stray.tagName}> cannot stand in a <record>, which holds only <field> elements.`,
      lineOf(stray),
    );
  return children(record);
}

function readField(load: ModuleLoad, env: Environment, model: Model, element: Element, values: Values): void {
  const written = required(element, 'name');
  const { name, fate } = currentName(model, written);
  const [inner] = children(element);
  load.place.fields?.set(name, { line: lineOf(element), textLine: inner ? lineOf(inner) : textLine(element) });
  try {
    const field = fate ? undefined : model.field(name);
    if (nestedRecords(element).length && field?.many) return;
    const value = readValue(load, env, element, field);
    if (fate !== 'retired') values[name] = value;
    else if (!isBlank(value))
      load.warnOnce(
        `The field ${written} of ${model} is accepted, but has no effect ${/mail_|^track(ing|_)/.test(written) ? 'unless the module depends on mail' : 'here'}.`,
        name,
      );
  } catch (error) {
    if (error instanceof InlayError) {
      const hint = fieldArgumentHint(model.name, name) ?? error.details.hint;
      Object.assign(error.details, { field: name, line: undefined, hint });
    }
    throw error;
  }
}

/** Every field is tried, so that all the faults of a record come together. */
function readFields(load: ModuleLoad, env: Environment, model: Model, record: Element): Values {
  const values: Values = {};
  const errors: InlayError[] = [];
  for (const element of fieldElements(record)) {
    try {
      readField(load, env, model, element, values);
    } catch (error) {
      if (!(error instanceof InlayError) || error instanceof LimitError) throw error;
      errors.push(error);
    }
  }
  throwAll(errors);
  return values;
}

function loadNested(around: Surroundings, element: Element, owner: Recordset): void {
  for (const holder of fieldElements(element)) {
    const field = owner.model.fields.get(attribute(holder, 'name') ?? '');
    for (const nested of field?.many ? nestedRecords(holder) : []) {
      if (field instanceof One2manyField) around.load.run(recordStep(around, nested, field.belonging(owner.id)));
      else
        around.load.run(recordStep(around, nested, {}, (line) => owner.write({ [field?.name ?? '']: [[4, line.id]] })));
    }
  }
}

function prepareAccessRecord(
  { load, env, noupdate }: Surroundings,
  element: Element,
  xmlid: string | undefined,
): () => void {
  const entries = fieldElements(element).map((field) => {
    const ref = attribute(field, 'ref');
    return [required(field, 'name'), ref ? resolveRecord(load, ref).id : readValue(load, env, field)];
  });
  return prepareAccess(load, xmlid, noupdate, Object.fromEntries(entries));
}

/** The model or field that a record of `ir.model` or `ir.model.fields` defines. */
function definedName(element: Element): string | undefined {
  const key = { 'ir.model': 'model', 'ir.model.fields': 'name' }[attribute(element, 'model') ?? ''];
  return children(element)
    .find((field) => key && attribute(field, 'name') === key)
    ?.textContent?.trim();
}

export function recordStep(
  around: Surroundings,
  element: Element,
  extra: Values = {},
  saved?: (record: Recordset) => void,
): Step {
  const { load, noupdate } = around;
  const place = placeOf(around, element);
  const sequence = around.sequence?.();
  const prepare = (): (() => void) | undefined => {
    const name = required(element, 'model');
    if (name === ACCESS_MODEL) return prepareAccessRecord(around, element, place.record);
    const model = load.env.registry.model(RENAMED_MODELS.get(name) ?? name);
    const target: Target = { model, xmlid: place.record, noupdate, forcecreate: flagOf(element, 'forcecreate') };
    const { existing, skip } = locate(load, target);
    if (skip) return existing && (() => loadNested(around, element, existing));
    const env = environmentOf(load, around.env, element);
    const numbered = ['sequence', 'x_sequence'].find((field) => sequence && model.fields.has(field));
    const values = { ...(numbered && { [numbered]: sequence }), ...readFields(load, env, model, element), ...extra };
    return () => {
      const record = saveRecord(load, env, target, existing, values);
      saved?.(record);
      loadNested(around, element, record);
    };
  };
  return { place, defines: definedName(element), prepare };
}
