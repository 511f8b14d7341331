import { AUTOMATIC_NAMES } from '../../orm/fields/automatic.js';
import type { Field } from '../../orm/fields/field.js';
import type { Model } from '../../orm/model.js';
import { count, flag, text } from '../checks/names.js';
import type { Check } from '../checks/site.js';
import { descendants, type Element } from '../xml.js';
import { SETTINGS_ELEMENTS } from './settings.js';
import { all, BUTTON, FIELD, PLAIN, ROOT, type ViewType } from './view-type.js';

const CHATTER_FIELD = /^(message_|activity_|has_message$|my_activity_|website_message_)/;

const targetsOf = new WeakMap<Element, Set<string | null>>();

/** A label is for a field of the model, or for an element of the view with that id or name. */
const labelTarget: Check = (name, site) => {
  const { root, model } = site.scope;
  if (!name || model.fields.has(name)) return;
  const targets =
    targetsOf.get(root) ??
    new Set(descendants(root).flatMap((one) => [one.getAttribute('id'), one.getAttribute('name')]));
  targetsOf.set(root, targets);
  if (!targets.has(name)) site.leniently().field(name);
};

function defaultForm(model: Model): string {
  const hasChatter = model.fields.has('message_ids');
  const shown = [...model.fields.values()].filter(
    ({ name }) => !AUTOMATIC_NAMES.has(name) && name !== 'display_name' && !(hasChatter && CHATTER_FIELD.test(name)),
  );
  const isWide = (field: Field): boolean => field.many || field.type === 'text' || field.type === 'html';
  const group = (fields: Field[]): string =>
    fields.length ? `<group>${fields.map(({ name }) => `<field name="${name}"/>`).join('')}</group>` : '';
  const narrow = shown.filter((field) => !isWide(field));
  const half = Math.ceil(narrow.length / 2);
  const columns = `<group>${group(narrow.slice(0, half))}${group(narrow.slice(half))}</group>`;
  return `<form><sheet>${columns}${group(shown.filter(isWide))}</sheet>${hasChatter ? '<chatter/>' : ''}</form>`;
}

export const form: ViewType = {
  label: 'Form',
  html: true,
  hiddenBy: 'invisible',
  elements: {
    form: { attributes: { ...ROOT, ...all(flag, 'duplicate disable_autofocus') } },
    field: FIELD,
    button: BUTTON,
    label: { attributes: { for: labelTarget } },
    group: { attributes: { col: count } },
    page: { attributes: { autofocus: text } },
    separator: { attributes: { orientation: text } },
    footer: { attributes: { replace: flag } },
    chatter: { attributes: all(text, 'reload_on_post reload_on_follower reload_on_attachment open_attachments') },
    sheet: PLAIN,
    header: PLAIN,
    notebook: PLAIN,
    newline: PLAIN,
    ...SETTINGS_ELEMENTS,
  },
  defaultArch: defaultForm,
};
