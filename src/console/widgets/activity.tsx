// The next activity of a record, in a card or a row.
import type { VNode } from 'preact';
import { relativeDays } from '../core/dates.js';
import { lazy } from '../core/lazy.js';
import type { Named } from '../core/types.js';
import { Dropdown } from '../ui/dropdown.js';
import { Icon } from '../ui/icon.js';
import type { Widget, WidgetProps } from './types.js';

const ActivityMenu = lazy(async () => (await import('../chatter/activities.js')).ActivityMenu);

const TONES: Record<string, string> = { overdue: 'danger', today: 'warning', planned: 'success' };

function NextActivity({ record, node }: WidgetProps): VNode {
  const {
    activity_state: state,
    activity_summary: summary,
    activity_type_id: type,
    activity_date_deadline: due,
  } = record.values;
  const text = state ? `${summary || (type as Named).display_name || 'Activity'}, ${relativeDays(String(due))}` : '';
  const label = (
    <>
      <Icon name="Clock" />
      {node.view.type === 'list' && <span>{text}</span>}
    </>
  );
  return (
    <Dropdown
      class={`state-button text-${TONES[String(state)] ?? 'muted'}`}
      menuClass="activity-menu"
      title={text || 'Activities'}
      label={label}
    >
      <ActivityMenu record={record} />
    </Dropdown>
  );
}

export const nextActivity: Widget = {
  component: NextActivity,
  types: ['one2many'],
  needs: () => ['activity_state', 'activity_summary', 'activity_type_id', 'activity_date_deadline'],
};
