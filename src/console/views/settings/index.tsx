// `<app>`, `<block>` and `<setting>`.
import './settings.css';
import { createContext, type VNode } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { type Arch, descendants, elements, flag, textOf } from '../../core/arch.js';
import { classes } from '../../ui/classes.js';
import { safeUrl } from '../../ui/files.js';
import { Icon } from '../../ui/icon.js';
import { Empty } from '../../ui/states.js';
import { Children, Element, isVisible } from '../form/element.js';
import { Label } from '../form/fields.js';
import type { ElementProps, Form } from '../form/types.js';

/** What a `documentation` that is only a path is relative to. */
const MANUAL = 'https://www.odoo.com/documentation/18.0/';

/** What the user is searching for, in lower case. */
const Sought = createContext('');

function isNamed({ attrs }: Arch, sought: string): boolean {
  return [attrs.string, attrs.title, attrs.help].some((text) => text?.toLowerCase().includes(sought));
}

function matches(arch: Arch, form: Form, sought: string): boolean {
  if (!isVisible(arch, form)) return false;
  const label =
    arch.tag === 'field' ? form.view.fields[arch.attrs.name ?? '']?.string : !elements(arch).length && textOf(arch);
  if (!sought || isNamed(arch, sought) || (label || '').toLowerCase().includes(sought)) return true;
  return elements(arch).some((child) => matches(child, form, sought));
}

export function Setting({ arch, form }: ElementProps): VNode | null {
  const { string, help, info, title, documentation, type } = arch.attrs;
  const [first] = elements(arch);
  const field = first?.tag === 'field' && isVisible(first, form) ? first : undefined;
  const isSwitch = field && form.view.fields[field.attrs.name ?? '']?.type === 'boolean';
  const rest = { ...arch, children: arch.children.filter((child) => !isSwitch || child !== field) };
  const label: Arch = {
    tag: 'label',
    attrs: { for: field?.attrs.id ?? field?.attrs.name, string: string ?? field?.attrs.string },
    children: [],
  };
  if (!matches(arch, form, useContext(Sought))) return null;
  return (
    <div class={classes('o_setting_box', type === 'header' && 'is-header', arch.attrs.class)} title={title}>
      <div>{isSwitch && <Element arch={field} form={form} />}</div>
      <div class="setting-body">
        <div class="setting-name">
          {(string || (field && !flag(field.attrs.nolabel))) && <Label arch={label} form={form} />}
          {flag(arch.attrs.company_dependent) && <span class="badge">For this company</span>}
          {documentation && (
            <a
              href={safeUrl(documentation.replace(/^\/(?!\/)/, MANUAL))}
              target="_blank"
              rel="noreferrer"
              aria-label="Documentation"
            >
              <Icon name="ExternalLink" />
            </a>
          )}
        </div>
        {[help, info].map(
          (text) =>
            text && (
              <p key={text} class="text-muted">
                {text}
              </p>
            ),
        )}
        <Children arch={rest} form={form} />
      </div>
    </div>
  );
}

export function Block({ arch, form }: ElementProps): VNode | null {
  const sought = useContext(Sought);
  const { title, help } = arch.attrs;
  if (!matches(arch, form, sought)) return null;
  return (
    <section class="settings-block">
      {title && <h3>{title}</h3>}
      {help && <p class="text-muted">{help}</p>}
      <div class="o_settings_container">
        <Sought.Provider value={isNamed(arch, sought) ? '' : sought}>
          <Children arch={arch} form={form} />
        </Sought.Provider>
      </div>
    </section>
  );
}

/** The first `<app>` of a form draws them all, one at a time, or those parts of each that match the search. */
export function Apps({ arch, form }: ElementProps): VNode | null {
  const apps = descendants(form.view.arch).filter((one) => one.tag === 'app' && isVisible(one, form));
  const [name, setName] = useState(form.record.context.module);
  const [typed, setTyped] = useState('');
  if (arch !== apps[0]) return null;
  const sought = typed.trim().toLowerCase();
  const current = apps.find(({ attrs }) => attrs.name === name) ?? arch;
  const shown = sought ? apps.filter((app) => matches(app, form, sought)) : [current];
  const pick = ({ attrs }: Arch): void => {
    setName(attrs.name);
    setTyped('');
  };
  return (
    <div class="o_settings_view">
      <nav aria-label="Applications">
        <input
          type="search"
          aria-label="Search the settings"
          placeholder="Search…"
          value={typed}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        />
        {apps.map((app) => (
          <button
            key={app.attrs.name}
            type="button"
            aria-pressed={!sought && app === current}
            onClick={() => pick(app)}
          >
            {app.attrs.string ?? app.attrs.name}
          </button>
        ))}
      </nav>
      <div class="stack">
        {shown.map((app) => (
          <Sought.Provider key={app.attrs.name} value={isNamed(app, sought) ? '' : sought}>
            <h2>{app.attrs.string}</h2>
            <Children arch={app} form={form} />
          </Sought.Provider>
        ))}
        {!shown.length && <Empty icon="Search" title="No setting matches" />}
      </div>
    </div>
  );
}
