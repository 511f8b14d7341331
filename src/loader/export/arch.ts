// A view as a file holds it. The database has numbers where the file had `%(external.id)d`.
import { attribute, descendants, type Element, parseXml } from '../../views/xml.js';
import { serializeAtLines } from '../../views/xml-lines.js';
import type { Collection } from './collection.js';

const SUBSTITUTION = /%\(([\w.-]+)\)[ds]/g;

/** Stands for the `%` of a substitution while all the others are escaped. XML can never hold it. */
const MARK = '\uffff';

function attributesIn(root: Element): { name: string; value: string; textContent: string | null }[] {
  return [root, ...descendants(root)].flatMap((element) => Array.from(element.attributes));
}

/** For each attribute of the module's own text that has substitutions, its text by what the loader made of it. */
function writtenAttributes(collection: Collection, source: Element | undefined): Map<string, string> {
  const idOf = (whole: string, xmlid: string): string => String(collection.find(xmlid)?.id ?? whole);
  const written = (source ? attributesIn(source) : []).filter(({ value }) => value.match(SUBSTITUTION));
  return new Map(
    written.map(({ name, value }) => [
      `${name} ${value.replace(SUBSTITUTION, idOf).replaceAll('%%', '%')}`,
      value.replace(SUBSTITUTION, `${MARK}($1)d`).replaceAll('%%', '%'),
    ]),
  );
}

/** In a module's own text, a number that was written as one names an action of some other database. */
function nameActions(collection: Collection, root: Element, source: Element | undefined): void {
  const literal = new Set((source ? attributesIn(source) : []).map(({ value }) => value));
  for (const element of descendants(root).filter((one) => attribute(one, 'type') === 'action')) {
    const id = attribute(element, 'name') ?? '';
    const action = /^\d{1,9}$/.test(id) && !literal.has(id) && collection.target('ir.actions.actions', Number(id));
    const name = action && collection.nameOf(action);
    if (name) element.setAttribute('name', `${MARK}(${name})d`);
  }
}

/** `source` is the element that the view was loaded from, if it was. */
export function archText(collection: Collection, arch: string, source: Element | undefined): string {
  const root = parseXml(arch);
  const written = writtenAttributes(collection, source);
  for (const one of attributesIn(root)) one.textContent = written.get(`${one.name} ${one.value}`) ?? one.value;
  nameActions(collection, root, source);
  return serializeAtLines(root)
    .replace(/%(?=[%\uffff]|\([\w.-]+\)[ds])/g, '%%')
    .replaceAll(MARK, '%');
}
