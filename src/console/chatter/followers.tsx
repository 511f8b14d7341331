import type { VNode } from 'preact';
import { pickRecords } from '../actions/dialogs.js';
import { call } from '../core/orm.js';
import { Avatar } from '../ui/avatar.js';
import { Dropdown, MenuItem } from '../ui/dropdown.js';
import { Icon, IconButton } from '../ui/icon.js';
import type { ThreadProps } from './thread.js';

export function Followers({ record, thread, refresh }: ThreadProps): VNode {
  const { followers, is_follower: isFollower, can_write: mayChange } = thread;
  const change = async (method: string, argument: unknown): Promise<void> => {
    await call(record.model, method, [[record.id], argument]);
    await refresh();
  };
  const add = async (): Promise<void> => {
    const domain = [['id', 'not in', followers.map(({ partner_id: id }) => id)]];
    const ids = await pickRecords({
      model: 'res.partner',
      title: 'Add followers',
      domain,
      context: {},
      multiple: true,
    });
    if (ids.length) await change('message_subscribe', ids);
  };
  return (
    <Dropdown
      class={isFollower ? 'btn btn-quiet btn-sm text-primary' : 'btn btn-quiet btn-sm'}
      title={`Followers: ${followers.length}`}
      label={
        <>
          <Icon name="User" />
          {followers.length}
        </>
      }
      align="end"
    >
      <MenuItem icon={isFollower ? 'X' : 'Check'} onSelect={() => change('chatter_follow', !isFollower)}>
        {isFollower ? 'Stop following' : 'Follow'}
      </MenuItem>
      {mayChange && (
        <MenuItem icon="Plus" onSelect={add}>
          Add followers
        </MenuItem>
      )}
      {followers.length > 0 && <hr />}
      {followers.map(({ id, name, email, partner_id: partnerId }) => (
        <div key={id} class="menu-row" data-stays>
          <span class="named menu-note" title={email || undefined}>
            <Avatar name={name} of={['res.partner', partnerId]} /> {name}
          </span>
          {mayChange && (
            <IconButton icon="X" label={`Remove ${name}`} onClick={() => change('message_unsubscribe', [partnerId])} />
          )}
        </div>
      ))}
    </Dropdown>
  );
}
