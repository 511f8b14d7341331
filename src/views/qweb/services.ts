// What a template's program asks of the host, with `q.ask`.
import type { Environment } from '../../orm/environment.js';
import { HostFunction } from '../../orm/scripts/host-object.js';
import { asRecords, asText, asValues, isRecords, Markup, truthy, type Value, type Values } from '../../orm/values.js';
import { admits } from '../groups.js';
import { assetTags } from './assets.js';
import { show } from './widgets/index.js';

/** The record is read in the template's language, and so are the names of what it links to. */
function showField(env: Environment, args: Values, isUntrusted: boolean): Value | undefined {
  const given = asRecords(args.record, 'The owner of a t-field');
  const record = given.env.lang === env.lang ? given : given.withContext({ lang: env.lang });
  const field = record.model.field(asText(args.name, 'The name of a field'));
  if (!record.length) return undefined;
  const value = record.ensureOne().value(field.name);
  return show({ env, value, options: asValues(args.options, 't-options'), record, field, isUntrusted });
}

/** Options without a widget leave a plain value as it is. */
function showValue(
  env: Environment,
  { value = null, options: given }: Values,
  isUntrusted: boolean,
): Value | undefined {
  const options = asValues(given, 't-options');
  if (!options.widget) return value;
  return show({ env, options, isUntrusted, value: isRecords(value) ? value.withContext({ lang: env.lang }) : value });
}

export function servicesFor(env: Environment, isUntrusted: boolean): Values {
  const services = [
    new HostFunction('field', ['record', 'name', 'options'], (args) => showField(env, args, isUntrusted)),
    new HostFunction('widget', ['value', 'options'], (args) => showValue(env, args, isUntrusted)),
    new HostFunction('in_groups', ['names'], ({ names }) =>
      admits(asText(names, 'groups'), (xmlid) => env.hasGroup(xmlid)),
    ),
    new HostFunction(
      'assets',
      ['bundle', 'css', 'js'],
      ({ bundle, css, js }) => new Markup(assetTags(env, asText(bundle, 'A bundle'), truthy(css), truthy(js))),
    ),
  ];
  return Object.fromEntries(services.map((service) => [service.value, service]));
}
