// How a type of view is described, and the elements that several types share.
import type { Field } from '../../orm/fields/field.js';
import type { Model } from '../../orm/model.js';
import { checkButton, checkTarget } from '../checks/button.js';
import { context, options } from '../checks/context.js';
import { fieldDomain } from '../checks/domain.js';
import { condition } from '../checks/expression.js';
import { count, each, flag, groups, leniently, oneOf, shownField, text, viewId } from '../checks/names.js';
import type { Check, Site } from '../checks/site.js';

export type Attributes = Readonly<Record<string, Check>>;

export interface ElementRule {
  /** Any other earns a warning, unless it is in `ANYWHERE` or starts with `t-`, `data-` or `aria-`. */
  attributes: Attributes;
  required?: readonly string[];
  /** What can be judged only from several attributes together. */
  check?(site: Site): void;
}

export interface ViewType {
  label: string;
  /** By tag, the root included. */
  elements: Readonly<Record<string, ElementRule>>;
  /** Other tags are HTML. Without this, they earn a warning. */
  html?: boolean;
  /** It is a template for the server, in which no element is checked or changed. */
  template?: boolean;
  /** It evaluates expressions for each record, so the fields that they read are added to it, hidden by this attribute. */
  hiddenBy?: 'invisible' | 'column_invisible';
  /** The user chooses among all the fields of the model, so the client is told of them all. */
  allFields?: boolean;
  /** The view of a model for which nobody has written one, if its fields allow one. */
  defaultArch?(model: Model): string | undefined;
}

/** Gives the same check to each of the names, which spaces separate. */
export function all(check: Check, names: string): Attributes {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, check]));
}

export const ANYWHERE: Attributes = {
  ...all(text, 'class style id name string title role tabindex help colspan position'),
  ...all(condition, 'invisible column_invisible'),
  groups,
};

export const DECORATIONS: Attributes = all(
  condition,
  'bf it danger info muted primary secondary success warning'.replace(/\w+/g, 'decoration-$&'),
);

/** For an attribute that Odoo knows and the console does not honour. */
export function unhonoured(instead: string): Check {
  return (value, site) => {
    if (!/^(0|false|)$/i.test(value)) site.warn(`The console ignores ${site.place}: ${instead}.`);
  };
}

const localRoute: Check = (value, site) => {
  if (!/^(\/[^/\\]|$)/.test(value)) site.warn(`${value} is not a path on this server, so it gives no banner.`);
};

export const ROOT: Attributes = {
  ...all(flag, 'create edit delete sample'),
  js_class: unhonoured('the standard view is shown'),
  banner_route: localRoute,
};

export const FIELD: ElementRule = {
  required: ['name'],
  attributes: {
    ...DECORATIONS,
    ...all(condition, 'readonly required'),
    ...all(flag, 'nolabel password default_focus force_save on_change can_create can_write'),
    ...all(text, 'widget placeholder digits width height size alt icon display autocomplete sum avg type text'),
    ...all(text, 'statusbar_visible clickable muted bold add-label limit rowspan onchange_on_keydown'),
    optional: oneOf('show', 'hide'),
    mode: each(oneOf('list', 'kanban', 'form', 'graph')),
    filename: leniently(shownField),
    kanban_view_ref: viewId,
    domain: fieldDomain,
    context,
    options,
  },
};

export const BUTTON: ElementRule = {
  attributes: {
    ...all(text, 'type icon confirm confirm-title confirm-label cancel-label args effect disabled target href'),
    ...all(text, 'width widget block-ui close default_focus accesskey'),
    special: oneOf('save', 'cancel'),
    display: oneOf('always', 'display', 'selection'),
    context,
    options,
  },
  check: checkButton,
};

/** What records of these types do when they are clicked. */
export const CLICKABLE_ROOT: Pick<ElementRule, 'attributes' | 'check'> = {
  attributes: { ...ROOT, ...all(text, 'action type'), ...all(flag, 'import duplicate'), limit: count },
  check: (site) => checkTarget(site, 'action'),
};

export const PLAIN: ElementRule = { attributes: {} };

/** The buttons that add a line to an embedded view. */
export const CONTROLS: Record<string, ElementRule> = {
  control: PLAIN,
  create: { attributes: { context } },
  delete: PLAIN,
};

export function nameTag(model: Model): string {
  return `<field name="${model.nameField?.name ?? 'id'}"/>`;
}

/** The model's own stored fields of these types, in the order of their definition. */
export function storedFields(model: Model, ...types: string[]): Field[] {
  const own = [...model.fields.values()].filter(({ name }) => !/^(id|(create|write)_(uid|date))$/.test(name));
  return own.filter((field) => field.store && types.includes(field.type));
}

/** The dates on which a record starts and, if the model tells, ends. */
export function periodOf(model: Model): [start: string | undefined, stop: string | undefined] {
  const dates = storedFields(model, 'date', 'datetime').map(({ name }) => name);
  const stop = dates.find((name) => /(^|_)(stop|end|to)(_|$)/.test(name));
  const others = dates.filter((name) => name !== stop);
  return [others.find((name) => /(^|_)(start|from|begin)(_|$)|^(x_)?date$/.test(name)) ?? others[0] ?? stop, stop];
}
