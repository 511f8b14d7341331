import { suggestion } from '../../orm/errors.js';
import { attribute } from '../xml.js';
import { actionId } from './names.js';
import type { Check, Site } from './site.js';

/** The types that the client carries out itself, and those of HTML. */
const CLIENT_TYPES = 'edit open delete archive unarchive set_cover url button submit reset'.split(' ');

const method: Check = (name, site) => {
  const { model } = site.scope;
  const callable = [...model.methods.values()].filter((one) => one.only !== 'typescript' && !one.name.startsWith('_'));
  const names = callable.map((one) => one.name);
  if (names.includes(name)) return;
  if (model.methods.has(name)) {
    site.fault(`The method ${name} of ${model} is private, so a button cannot call it.`);
    return;
  }
  site.fault(`The model ${model} has no method ${name}, which ${site.place} calls.`, {
    hint: suggestion(name, names) ?? 'To run a server action, write type="action" and its external id as the name.',
    code: 'unknown-method',
  });
};

const TARGETS = new Map([
  ['object', method],
  ['action', actionId],
]);

/** An element with a `type`, whose attribute `target` names the method or the action that it runs. */
export function checkTarget(site: Site, target: string, kind = 'type'): void {
  const type = attribute(site.element, kind) ?? '';
  const name = attribute(site.element, target)?.trim();
  const check = TARGETS.get(type);
  if (check && name) check(name, site);
  else if (check) site.fault(`${site.place} has ${kind}="${type}", so it needs the attribute ${target}.`);
}

export function checkButton(site: Site): void {
  const { element } = site;
  const type = attribute(element, 'type');
  if (element.hasAttribute('special')) return;
  if (type && !TARGETS.has(type) && !CLIENT_TYPES.includes(type)) {
    const hint = suggestion(type, [...TARGETS.keys(), ...CLIENT_TYPES]) ?? 'Use object or action.';
    site.warn(`A button of type "${type}" has no effect.`, hint);
  } else if (!type && element.hasAttribute('name')) {
    site.warn('A button without a type has no effect.', 'Add type="action" or type="object".');
  }
  checkTarget(site, 'name');
}
