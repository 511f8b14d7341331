import { suggestion } from '../../orm/errors.js';
import { asDomain } from '../../orm/methods/search.js';
import { attribute, children, type Element, lineOf, parseXml, XmlError } from '../../views/xml.js';
import { labelOf } from '../plans/ledger.js';
import type { ModuleLoad, Step } from './module-load.js';
import { evaluate, findRecord } from './references.js';
import { locate, saveRecord } from './save.js';
import { placeOf, recordStep, type Surroundings } from './xml-record.js';
import { SHORTCUTS, type Shortcut } from './xml-shortcuts.js';
import { environmentOf, flagOf, prepareCall, required } from './xml-values.js';

const ROOTS = ['odoo', 'openerp', 'data'];

function shortcutStep(around: Surroundings, element: Element, shortcut: Shortcut): Step {
  const { load, env, noupdate } = around;
  const place = placeOf(around, element);
  const prepare = (): (() => void) | undefined => {
    const model = env.registry.model(shortcut.model);
    const target = {
      model,
      xmlid: load.qualify(required(element, 'id')),
      noupdate,
      forcecreate: flagOf(element, 'forcecreate'),
    };
    const { existing, skip } = locate(load, target);
    const unused = Array.from(element.attributes).filter(
      ({ name }) => !['id', 'forcecreate', ...shortcut.attributes].includes(name),
    );
    for (const { name } of unused) load.warnOnce(`The attribute ${name} of <${element.tagName}> has no effect.`);
    const values = skip ? undefined : shortcut.values(load, element, !existing);
    return values && (() => void saveRecord(load, env, target, existing, values));
  };
  return { place, prepare };
}

function deleteStep(around: Surroundings, element: Element): Step {
  const { load, env } = around;
  const prepare = (): (() => void) => {
    const records = env.model(required(element, 'model'));
    const [search, id] = [attribute(element, 'search'), attribute(element, 'id')];
    const found = search ? records.search(asDomain(evaluate(load, search, records.model.name))) : records;
    const named = search && !id ? undefined : findRecord(load, required(element, 'id'));
    if (id && !named && load.init)
      load.warn(`Nothing is deleted, as no record has the external id ${load.qualify(id)}.`);
    return () => {
      const doomed = named ? found.union(named) : found;
      for (const record of doomed)
        load.ledger?.changes.push({ action: 'remove', model: record.model.name, label: labelOf(record) });
      doomed.unlink();
    };
  };
  return { place: { ...placeOf(around, element), record: undefined }, prepare };
}

function functionStep(around: Surroundings, element: Element): Step {
  const { load, env, noupdate } = around;
  const prepare = (): (() => void) | undefined => {
    if (noupdate && !load.init) return undefined;
    const [call, model] = [prepareCall(load, env, element), required(element, 'model')];
    load.ledger?.changes.push({ action: 'call', model, label: `call of ${model}.${required(element, 'name')}` });
    return call;
  };
  return { place: { ...placeOf(around, element), record: undefined }, prepare };
}

const STEPS = new Map<string, (around: Surroundings, element: Element) => Step>([
  ['record', (around, element) => recordStep(around, element)],
  ['delete', deleteStep],
  ['function', functionStep],
]);

function counter(): () => number {
  let count = 0;
  return () => ++count * 10;
}

function loadSection(outer: Surroundings, section: Element): void {
  const { load } = outer;
  const around = { ...outer, noupdate: flagOf(section, 'noupdate') ?? outer.noupdate };
  around.sequence = flagOf(section, 'auto_sequence') ? counter() : undefined;
  const entered = load.attempt(placeOf(around, section), () => {
    around.env = environmentOf(load, outer.env, section);
  });
  for (const element of entered ? children(section) : []) loadElement(around, element);
}

function loadElement(around: Surroundings, element: Element): void {
  const { load, path } = around;
  const tag = element.tagName;
  const [step, shortcut] = [STEPS.get(tag), SHORTCUTS.get(tag)];
  if (ROOTS.includes(tag)) loadSection(around, element);
  else if (step) load.run(step(around, element));
  else if (shortcut) load.run(shortcutStep(around, element, shortcut));
  else {
    const known = [...STEPS.keys(), ...SHORTCUTS.keys(), 'data'];
    const hint = suggestion(tag, known) ?? `A data file holds ${known.map((name) => `<${name}>`).join(', ')}.`;
    load.report.error({
      code: 'xml-element',
      path,
      line: lineOf(element),
      message: `<${tag}> cannot stand here.`,
      hint,
    });
  }
  for (const nested of tag === 'menuitem' ? children(element) : []) loadElement(around, nested);
}

export function loadXmlFile(load: ModuleLoad, path: string, text: string): void {
  let root: Element | undefined;
  const parsed = load.attempt({ path }, () => {
    root = parseXml(text);
    if (!ROOTS.includes(root.tagName))
      throw new XmlError(`A data file starts with <odoo>, not <${root.tagName}>.`, lineOf(root));
  });
  if (parsed && root) loadSection({ load, path, env: load.env, noupdate: false }, root);
  else load.skipped(text);
}
