import type { VNode } from 'preact';
import { activeContext, doAction } from '../actions/run.js';
import { menuEntries } from '../core/registries.js';
import { contextForOthers } from '../records/values.js';
import { Dropdown, MenuItem } from '../ui/dropdown.js';
import { Icon } from '../ui/icon.js';
import type { Binding, MenuTarget } from './types.js';

interface Props {
  target: MenuTarget;
  /** Runs before any entry, and may stop it. A form saves its record here. */
  before?(): Promise<boolean>;
}

/** The Print and the Actions menu. Either is left out if it would be empty. */
export function ActionMenus({ target, before }: Props): VNode {
  const { view, ids, context, domain, reload } = target;
  const { action = [], print = [] } = ids.length ? (view.toolbar ?? {}) : {};
  const entries = [...menuEntries.values()]
    .filter((entry) => entry.applies(target))
    .toSorted((first, second) => first.sequence - second.sequence);
  const guarded = (run: () => unknown) => async (): Promise<unknown> => (!before || (await before())) && run();
  const bound = ({ id, name }: Binding): VNode => {
    const options = {
      context: { ...contextForOthers(context), ...activeContext(view.model, ids), active_domain: domain },
      onClose: reload,
    };
    return (
      <MenuItem key={id} onSelect={guarded(() => doAction(id, options))}>
        {name}
      </MenuItem>
    );
  };
  return (
    <span class="o_cp_action_menus">
      {print.length > 0 && (
        <Dropdown
          class="btn btn-quiet"
          title="Print"
          label={
            <>
              <Icon name="Printer" />
              <span class="wide-only">Print</span>
            </>
          }
        >
          {print.map(bound)}
        </Dropdown>
      )}
      {entries.length + action.length > 0 && (
        <Dropdown
          class="btn btn-quiet"
          title="Actions"
          label={
            <>
              <Icon name="Ellipsis" />
              {ids.length > 0 && <span class="wide-only">Actions</span>}
            </>
          }
        >
          {entries.map((entry) => (
            <MenuItem key={entry.label} icon={entry.icon} onSelect={guarded(() => entry.run(target))}>
              {entry.label}
            </MenuItem>
          ))}
          {entries.length > 0 && action.length > 0 && <hr />}
          {action.map(bound)}
        </Dropdown>
      )}
    </span>
  );
}
