import type { VNode } from 'preact';
import { flag } from '../core/arch.js';
import type { Named } from '../core/types.js';
import { saveRecord } from '../records/saving.js';
import { classes } from '../ui/classes.js';
import { Dropdown, MenuItem } from '../ui/dropdown.js';
import { Icon } from '../ui/icon.js';
import { type Option, useOptions } from './choices.js';
import type { Widget, WidgetProps } from './types.js';

function Statusbar(props: WidgetProps): VNode {
  const { record, node, locked, update } = props;
  const { statusbar_visible: visible, clickable } = node.attrs;
  const foldField = typeof node.options.fold_field === 'string' ? node.options.fold_field : '';
  const listed = visible?.split(',').map((key) => key.trim());
  const options = useOptions(props, true, foldField ? [foldField] : []).filter(
    ({ key, isCurrent }) => isCurrent || !listed || node.field.relation || listed.includes(key),
  );
  const isFolded = ({ value, isCurrent }: Option): boolean =>
    !isCurrent && Boolean(foldField && (value as Named)[foldField]);
  const [shown, folded] = [options.filter((option) => !isFolded(option)), options.filter(isFolded)];
  const isClickable = !locked && flag(String(node.options.clickable ?? clickable ?? ''));
  const reached = shown.findIndex(({ isCurrent }) => isCurrent);
  const choose = async ({ value }: Option): Promise<void> => {
    await update(value);
    if (record.id && !record.lines) await saveRecord(record);
  };
  return (
    <ol class="o_statusbar_status" aria-label={node.label}>
      {shown.map((option, index) => (
        <li
          key={option.key}
          class={classes(index < reached && 'is-past')}
          aria-current={option.isCurrent ? 'step' : undefined}
        >
          <button
            type="button"
            class={classes('o_arrow_button', option.isCurrent && 'o_arrow_button_current')}
            data-value={option.key}
            disabled={!isClickable || option.isCurrent}
            onClick={() => choose(option)}
          >
            {option.label}
          </button>
        </li>
      ))}
      {isClickable && folded.length > 0 && (
        <li>
          <Dropdown class="o_arrow_button" title="More stages" label={<Icon name="Ellipsis" />} align="end">
            {folded.map((option) => (
              <MenuItem key={option.key} onSelect={() => choose(option)}>
                {option.label}
              </MenuItem>
            ))}
          </Dropdown>
        </li>
      )}
    </ol>
  );
}

export const statusbar: Widget = { component: Statusbar, types: ['selection', 'many2one'] };
