import type { VNode } from 'preact';
import { isValues } from '../core/types.js';
import { textOfValue } from '../records/text.js';
import { classes } from '../ui/classes.js';
import { Dropdown } from '../ui/dropdown.js';
import { Icon } from '../ui/icon.js';
import { alone } from '../ui/link.js';
import { decorationsOf } from '../views/markup.js';
import { useOptions } from './choices.js';
import type { Widget, WidgetProps } from './types.js';

const ONE_OF = ['selection', 'many2one'];

function Select(props: WidgetProps): VNode {
  const { value, node, readonly, required, control, update } = props;
  const options = useOptions(props, !readonly);
  if (readonly) return <span>{textOfValue(node, value)}</span>;
  const current = options.find(({ isCurrent }) => isCurrent);
  return (
    <select
      {...control}
      value={current?.key ?? ''}
      onChange={({ currentTarget }) => update(options.find(({ key }) => key === currentTarget.value)?.value ?? false)}
    >
      {!(required && current) && <option value="">{node.attrs.placeholder}</option>}
      {options.map(({ key, label }) => (
        <option key={key} value={key}>
          {label}
        </option>
      ))}
    </select>
  );
}

function Radio(props: WidgetProps): VNode {
  const { value, node, readonly, control, update } = props;
  const options = useOptions(props, !readonly);
  if (readonly) return <span>{textOfValue(node, value)}</span>;
  return (
    <div role="radiogroup" {...control} class={classes('radios', node.options.horizontal && 'is-horizontal')}>
      {options.map((option) => (
        <label key={option.key} class="check">
          <input type="radio" name={control.id} checked={option.isCurrent} onChange={() => update(option.value)} />{' '}
          {option.label}
        </label>
      ))}
    </div>
  );
}

function Badge({ record, node, value }: WidgetProps): VNode | null {
  const named = isValues(node.options.classes) ? node.options.classes[String(value)] : undefined;
  const tone = decorationsOf(node.attrs, record).find((name) => name !== 'bf' && name !== 'it') ?? named ?? 'muted';
  return value === false ? null : <span class={`badge tone-${tone}`}>{textOfValue(node, value)}</span>;
}

function BadgeChoice(props: WidgetProps): VNode {
  const { readonly, required, update } = props;
  const options = useOptions(props, !readonly);
  if (readonly) return <Badge {...props} />;
  return (
    <div class="tags">
      {options.map(({ key, label, value, isCurrent }) => (
        <button
          key={key}
          type="button"
          class="btn btn-sm"
          aria-pressed={isCurrent}
          onClick={() => update(isCurrent && !required ? false : value)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}

/** The first option is no star at all. */
function Priority({ node, value, locked, update }: WidgetProps): VNode {
  const options = node.field.selection ?? [];
  const level = options.findIndex(([key]) => key === value);
  return (
    <span class="stars">
      {options.slice(1).map(([key, label], index) => (
        <button
          key={key}
          type="button"
          class={classes('star', index < level && 'is-on')}
          title={label}
          aria-label={`${node.label}: ${label}`}
          aria-pressed={index + 1 === level}
          disabled={locked}
          onClick={alone(() => update(index + 1 === level ? options[0]?.[0] : key))}
        >
          <Icon name="Star" />
        </button>
      ))}
    </span>
  );
}

const STATE_TONES: Record<string, string> = { done: 'success', blocked: 'danger' };

function StateSelection({ node, value, locked, update }: WidgetProps): VNode {
  const dot = (key: unknown): VNode => <span class={`dot tone-${STATE_TONES[String(key)] ?? 'muted'}`} />;
  const title = `${node.label}: ${textOfValue(node, value) || 'none'}`;
  const shown = (
    <>
      {dot(value)}
      {node.options.hide_label === false && textOfValue(node, value)}
    </>
  );
  if (locked)
    return (
      <span role="img" class="state-button" title={title} aria-label={title}>
        {shown}
      </span>
    );
  return (
    <Dropdown class="state-button" title={title} label={shown}>
      {node.field.selection?.map(([key, label]) => (
        <button key={key} type="button" class="dropdown-item" onClick={() => update(key)}>
          {dot(key)} {label}
        </button>
      ))}
    </Dropdown>
  );
}

export const selection: Widget = { component: Select, types: ONE_OF };
export const radio: Widget = { component: Radio, types: ONE_OF };
export const badge: Widget = { component: Badge, types: [...ONE_OF, 'char', 'integer'] };
export const badgeChoice: Widget = { component: BadgeChoice, types: ONE_OF };
export const priority: Widget = { component: Priority, types: ['selection'] };
export const stateSelection: Widget = { component: StateSelection, types: ['selection'] };
