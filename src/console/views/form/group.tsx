// A group is a grid: of other groups, or of labels and their fields.
import { Fragment, type VNode } from 'preact';
import { type Arch, elements, flag, hasClass } from '../../core/arch.js';
import { fieldNode } from '../../records/shape.js';
import { classes } from '../../ui/classes.js';
import { Element, isVisible } from './element.js';
import { Label, labelledField } from './fields.js';
import type { ElementProps, Form } from './types.js';

interface Cell {
  child: Arch;
  isLabel: boolean;
  /** Counted from 0. */
  column: number;
  span: number;
}

function isShown(child: Arch, form: Form): boolean {
  const namesField = child.tag === 'label' && form.view.fields[child.attrs.for ?? ''];
  return isVisible(child, form) && (!namesField || labelledField(child, form) !== undefined);
}

function innerCells(arch: Arch, form: Form, columns: number): Cell[] {
  const cells: Cell[] = [];
  let column = 0;
  const place = (child: Arch, isLabel: boolean, wanted: number): void => {
    const span = Math.max(Math.min(wanted, columns - column), 1);
    cells.push({ child, isLabel, column, span });
    column = (column + span) % columns;
  };
  for (const child of elements(arch).filter((one) => isShown(one, form))) {
    const { tag, attrs } = child;
    const hasLabel = tag === 'field' && !flag(attrs.nolabel) && fieldNode(form.view, child).label !== '';
    if (tag === 'newline' || tag === 'separator' || (hasLabel && column === columns - 1)) column = 0;
    if (tag === 'separator') place(child, false, columns);
    else if (tag === 'label' || hasClass(child, 'o_td_label')) place(child, true, Number(attrs.colspan) || 1);
    else if (hasLabel) {
      place(child, true, 1);
      place(child, false, (Number(attrs.colspan) || 2) - 1);
    } else if (tag !== 'newline') place(child, false, Number(attrs.colspan) || (column % 2 ? 1 : 2));
  }
  return cells;
}

function InnerGroup({ arch, form }: ElementProps): VNode {
  const columns = Number(arch.attrs.col) || 2;
  const template = Array.from({ length: columns }, (_, index) =>
    index % 2 || columns === 1 ? 'minmax(0, 1fr)' : 'var(--label-width)',
  );
  const drawn = ({ child, isLabel, column, span }: Cell): VNode => (
    <div
      key={`${arch.children.indexOf(child)} ${isLabel}`}
      class={classes('o_cell', isLabel && 'o_wrap_label')}
      style={{ '--place': `${column + 1} / span ${span}` }}
    >
      {isLabel && child.tag === 'field' ? <Label arch={child} form={form} /> : <Element arch={child} form={form} />}
    </div>
  );
  return (
    <div class="o_inner_group" style={{ '--template': template.join(' ') }}>
      {innerCells(arch, form, columns).map(drawn)}
    </div>
  );
}

/** Fields that stand between groups are laid out as a group of their own. */
function sectionsOf(arch: Arch): Arch[] {
  const sections: Arch[] = [];
  let loose: Arch | undefined;
  for (const child of elements(arch)) {
    if (child.tag === 'field' || child.tag === 'label' || (loose && elements(loose).at(-1)?.tag === 'label')) {
      if (!loose) sections.push({ tag: 'group', attrs: { colspan: child.attrs.colspan }, children: [] });
      loose = sections.at(-1);
      loose?.children.push(child);
    } else {
      loose = undefined;
      sections.push(child);
    }
  }
  return sections;
}

function OuterGroup({ arch, form }: ElementProps): VNode {
  const columns = Number(arch.attrs.col) || 2;
  const sections = sectionsOf(arch);
  // Some views give four columns to two groups, from a time when a group took two.
  const usual = columns === 4 && sections.length === 2 ? 2 : 1;
  const drawn = (section: Arch, index: number): VNode => {
    const isLoose = !arch.children.includes(section);
    if (
      section.tag === 'newline' ||
      !isVisible(section, form) ||
      (isLoose && !elements(section).some((child) => isShown(child, form)))
    )
      return <Fragment key={index} />;
    const span = section.tag === 'separator' ? columns : Math.min(Number(section.attrs.colspan) || usual, columns);
    return (
      <div
        key={index}
        class="o_cell"
        style={{ '--place': `${sections[index - 1]?.tag === 'newline' ? 1 : 'auto'} / span ${span}` }}
      >
        <Element arch={section} form={form} />
      </div>
    );
  };
  return (
    <div class="o_outer_group" style={{ '--template': `repeat(${columns}, minmax(0, 1fr))` }}>
      {sections.map(drawn)}
    </div>
  );
}

export function Separator({ arch }: Pick<ElementProps, 'arch'>): VNode {
  return arch.attrs.string ? <h2 class="o_horizontal_separator">{arch.attrs.string}</h2> : <div class="form-space" />;
}

export function Group({ arch, form }: ElementProps): VNode {
  const Grid = elements(arch, 'group').length ? OuterGroup : InnerGroup;
  return (
    <section class={classes('o_group', arch.attrs.class)}>
      {arch.attrs.string && <Separator arch={arch} />}
      <Grid arch={arch} form={form} />
    </section>
  );
}
