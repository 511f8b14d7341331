import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { type Arch, descendants, elements, flag, hasClass } from '../../core/arch.js';
import { useWatch } from '../../core/store.js';
import type { DataRecord } from '../../records/record.js';
import { fieldNode } from '../../records/shape.js';
import { classes } from '../../ui/classes.js';
import { Dropdown } from '../../ui/dropdown.js';
import { Html } from '../../ui/html.js';
import { Icon } from '../../ui/icon.js';
import { Swatches } from '../../ui/swatches.js';
import { Field } from '../field.js';
import { htmlElement, ViewButton } from '../markup.js';
import { Ribbon } from '../ribbon.js';
import type { View } from '../types.js';
import { cardScope, popoverScope } from './card-scope.js';
import { expandTemplate, STORED_HTML, type Templates } from './template.js';
import { Tooltip } from './tooltip.js';

export interface CardProps {
  view: View;
  record: DataRecord;
  editable: boolean;
  open?(): unknown;
  remove?(): unknown;
  /** Runs a button of type `object`, `action`, `archive` or `unarchive`. */
  press(button: Arch): unknown;
  /** Further entries of the card's menu. */
  menu?: ComponentChildren;
  onPointerDown?(event: PointerEvent): void;
}

function templatesOf({ arch }: View): Templates {
  return new Map(
    elements(elements(arch, 'templates')[0]).map((template) => [template.attrs['t-name'] ?? '', template]),
  );
}

function CardMenu({ children }: { children: ComponentChildren }): VNode {
  return (
    <Dropdown class="icon-button card-menu" title="More" label={<Icon name="Ellipsis" />} align="end">
      {children}
    </Dropdown>
  );
}

function draw(node: Arch | string, props: CardProps): ComponentChildren {
  if (typeof node === 'string') return node;
  const { view, record, editable } = props;
  const { tag, attrs } = node;
  const inside = (arch: Arch | undefined): ComponentChildren => arch?.children.map((child) => draw(child, props));
  if (record.holds(attrs.invisible) || hasClass(node, 'o_dropdown_kanban')) return null;
  if (tag === 'field')
    return (
      view.fields[attrs.name ?? ''] && (
        <Field record={record} node={fieldNode(view, node)} editing={false} frozen={!editable} />
      )
    );
  if (tag === 'widget') return attrs.name === 'web_ribbon' && <Ribbon arch={node} />;
  if (tag === STORED_HTML) return <Html html={attrs.html ?? ''} />;
  if (hasClass(node, 'oe_kanban_colorpicker')) {
    const name = attrs['data-field'] ?? 'color';
    return (
      <Swatches
        value={Number(record.values[name])}
        onPick={(color) => record.update({ [name]: color }).then(() => record.store())}
      />
    );
  }
  if (!attrs.type || (tag !== 'button' && tag !== 'a')) return htmlElement(tag, attrs, inside(node));
  const cover = async (): Promise<void> => (await import('./cover.js')).setCover(record, attrs['data-field'] ?? '');
  const hasCover = editable && view.fields[attrs['data-field'] ?? '']?.relation === 'ir.attachment';
  const builtIn = { open: props.open, edit: props.open, delete: props.remove, set_cover: hasCover ? cover : undefined };
  const run = Object.hasOwn(builtIn, attrs.type) ? builtIn[attrs.type as 'open'] : () => props.press(node);
  return (
    run && (
      <ViewButton arch={node} class={hasClass(node, 'dropdown-item') ? '' : 'btn btn-sm'} onPress={run}>
        {inside(node)}
      </ViewButton>
    )
  );
}

export function Card(props: CardProps): VNode {
  const { view, record, editable, open, remove, menu, onPointerDown } = props;
  useWatch(record);
  const templates = templatesOf(view);
  const element = useRef<HTMLElement>(null);
  const scope = {
    ...(view.arch.tag === 'gantt' && popoverScope(record)),
    ...cardScope(record, { editable, deletable: Boolean(remove) }),
  };
  const expand = (...names: string[]): Arch => {
    const template = names.map((name) => templates.get(name)).find(Boolean);
    return {
      tag: 't',
      attrs: template?.attrs ?? {},
      children: template ? expandTemplate(template, templates, scope) : [],
    };
  };
  const body = expand('card', 'kanban-box', 'kanban-card');
  // Older templates bring their own menu, which is moved to where every card has it.
  const ownMenus = descendants(body)
    .filter((arch) => hasClass(arch, 'o_dropdown_kanban'))
    .flatMap(descendants)
    .filter((arch) => hasClass(arch, 'dropdown-menu'));
  const entries = [expand('menu', 'kanban-menu'), ...ownMenus].flatMap((arch) => elements(arch));
  const color =
    Number(record.values[view.arch.attrs.highlight_color ?? '']) ||
    /oe_kanban_color_(\d+)/.exec(elements(body)[0]?.attrs.class ?? '')?.[1];
  const opens = flag(view.arch.attrs.can_open, true) ? open : undefined;
  const onClick = ({ target }: MouseEvent): unknown =>
    !(target as Element).closest('a[href], button, input, select') && opens?.();
  return (
    <article
      ref={element}
      class={classes(
        'o_kanban_record',
        opens && 'is-openable',
        Number(color) > 0 && `has-color color-${Number(color) % 12}`,
      )}
      tabIndex={opens ? 0 : undefined}
      data-id={record.key}
      onClick={onClick}
      onKeyDown={({ key, target, currentTarget }) => key === 'Enter' && target === currentTarget && opens?.()}
      onPointerDown={onPointerDown}
    >
      <div class={classes('card-body', templates.has('card') && 'is-plain', body.attrs.class)}>
        {body.children.map((child) => draw(child, props))}
      </div>
      {(entries.length > 0 || menu) && (
        <CardMenu>
          {entries.map((entry) => draw(entry, props))}
          {entries.length > 0 && menu && <hr />}
          {menu}
        </CardMenu>
      )}
      {templates.has('kanban-tooltip') && (
        <Tooltip card={element} content={() => expand('kanban-tooltip').children.map((child) => draw(child, props))} />
      )}
    </article>
  );
}
