import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { openForm } from '../actions/dialogs.js';
import { doAction } from '../actions/run.js';
import { call } from '../core/orm.js';
import type { Named, Values } from '../core/types.js';
import type { Reference } from '../records/values.js';
import { Avatar } from '../ui/avatar.js';
import { Combobox } from '../ui/combobox.js';
import { Icon } from '../ui/icon.js';
import { follow, recordAddress } from '../ui/link.js';
import { readNames, suggestRecords, warnOfDropped } from './relation-search.js';
import type { Widget, WidgetProps } from './types.js';

interface Props extends WidgetProps<Named | false> {
  model?: string;
  withAvatar?: boolean;
}

function Many2one(props: Props): VNode | null {
  const { record, node, value, readonly, control, update, withAvatar, model = node.field.relation ?? '' } = props;
  const name = value ? value.display_name || 'Unnamed' : '';
  const [firstLine = '', ...moreLines] = name.split('\n');
  const avatar = withAvatar && value && <Avatar name={name} of={[model, value.id]} />;
  // A form with unsaved work stays where it is, and shows the other record above itself.
  const open = async ({ id }: Named, event: Event): Promise<void> => {
    const context = record.contextOf(node);
    const staysHere = record.root.isDirty || !record.root.id || (event.target as Element).closest('dialog');
    if (!staysHere) return doAction(await call<Values>(model, 'get_formview_action', [[id]], { context }));
    if (!(await openForm({ model, id, title: firstLine, context })) || readonly) return undefined;
    return update((await readNames(model, [id], context))[0] ?? false);
  };
  const link = value &&
    !node.options.no_open && {
      href: recordAddress(model, value.id),
      onClick: (event: MouseEvent) => follow(() => open(value, event))(event),
    };
  if (readonly) {
    if (withAvatar && node.view.type === 'kanban')
      return value ? (
        <span role="img" aria-label={name}>
          {avatar}
        </span>
      ) : null;
    return (
      <span class="named">
        {avatar}
        {link && node.view.type === 'form' ? (
          <a class="o_form_uri message-text" {...link}>
            {name}
          </a>
        ) : (
          <span>{firstLine}</span>
        )}
      </span>
    );
  }
  return (
    <>
      <span class="input">
        {avatar}
        <Combobox
          control={control}
          text={firstLine}
          placeholder={node.attrs.placeholder}
          suggest={(text) => suggestRecords({ record, node, model, pick: ([picked]) => update(picked ?? false) }, text)}
          onWork={(work) => record.onchanges.expect(work)}
          onDrop={(typed) => warnOfDropped(node.label, typed)}
          onClear={() => value && update(false)}
        />
        {link ? (
          <a class="icon-button o_external_button" title={`Open ${firstLine}`} tabIndex={-1} {...link}>
            <Icon name="ArrowRight" />
          </a>
        ) : (
          <Icon name="ChevronDown" class="input-hint" />
        )}
      </span>
      {moreLines.length > 0 && <p class="message-text text-muted">{moreLines.join('\n')}</p>}
    </>
  );
}

function ReferenceEditor(props: WidgetProps<Reference | false>): VNode {
  const { node, value, readonly, update } = props;
  const [chosen, setChosen] = useState('');
  const model = value ? value.id.model : chosen;
  const named = value && { id: value.id.id, display_name: value.display_name };
  const editor = (
    <Many2one
      {...props}
      model={model}
      value={named}
      update={(next) => update(next && { id: { id: next.id, model }, display_name: next.display_name })}
    />
  );
  const choose = ({ currentTarget }: { currentTarget: HTMLSelectElement }): void => {
    setChosen(currentTarget.value);
    if (value) update(false);
  };
  if (readonly) return editor;
  return (
    <span class="date-range">
      <select aria-label={`Kind of ${node.label}`} value={model} onChange={choose}>
        <option value="" />
        {node.field.selection?.map(([key, label]) => (
          <option key={key} value={key}>
            {label}
          </option>
        ))}
      </select>
      {model && editor}
    </span>
  );
}

export const many2one: Widget = { component: Many2one, types: ['many2one'] };
export const many2oneAvatar: Widget = {
  component: (props: Props) => <Many2one {...props} withAvatar />,
  types: ['many2one'],
};
export const reference: Widget = { component: ReferenceEditor, types: ['reference'] };
