// Which fields a view shows, and so what must be read of its records.
import { type Arch, type Attributes, descendants, elements } from '../core/arch.js';
import { isMany } from '../core/format.js';
import { contextScope, evaluateDict } from '../core/python.js';
import { widgets } from '../core/registries.js';
import type { Context, FieldInfo, Fields, Specification, Values } from '../core/types.js';
import type { View } from '../views/types.js';
import type { Widget } from '../widgets/types.js';

/** One `<field>` of a view. */
export interface FieldNode {
  name: string;
  label: string;
  field: FieldInfo;
  attrs: Attributes;
  options: Values;
  widget: Widget;
  widgetName: string;
  arch: Arch;
  view: View;
}

export interface Shape {
  model: string;
  fields: Fields;
  /** The fields that are read, each with the places where it is shown. */
  nodes: Map<string, FieldNode[]>;
  /** For each x2many, the shape of its records. */
  lines: Map<string, Shape>;
}

/** `list.text` wins over `text` in a list, and an unknown widget gives way to the type's own. */
function chooseWidget(view: View, field: FieldInfo, wanted: string | undefined): [name: string, widget: Widget] {
  for (const name of [wanted ?? field.type, field.type]) {
    const widget = widgets.get(`${view.type}.${name}`) ?? widgets.get(name);
    if (widget && (widget.types?.includes(field.type) ?? true)) return [name, widget];
  }
  return ['char', widgets.get('char') as Widget];
}

const nodes = new WeakMap<Arch, FieldNode>();

export function fieldNode(view: View, arch: Arch): FieldNode {
  const known = nodes.get(arch);
  if (known) return known;
  const { attrs } = arch;
  const name = attrs.name ?? '';
  const field = view.fields[name] ?? { name, type: 'char', string: name, readonly: true };
  const [widgetName, widget] = chooseWidget(view, field, attrs.widget);
  const node = {
    name,
    label: attrs.string ?? field.string,
    field,
    attrs,
    options: evaluateDict(attrs.options),
    widget,
    widgetName,
    arch,
    view,
  };
  nodes.set(arch, node);
  return node;
}

export function fieldNodes(view: View): FieldNode[] {
  const shown = descendants(view.arch).filter(({ tag, attrs }) => tag === 'field' && view.fields[attrs.name ?? '']);
  return shown.map((arch) => fieldNode(view, arch));
}

/** The view of that type which is written inside an x2many's `<field>`. */
export function embeddedView({ arch, field, view }: FieldNode, type: string): View | undefined {
  const [root] = elements(arch, type);
  const model = field.relation ?? '';
  return root && { id: false, type, model, arch: root, fields: view.models[model] ?? {}, models: view.models };
}

/** Whether an x2many shows its records as a list or as cards. */
export function embeddedType({ arch, attrs }: FieldNode): string {
  const written = elements(arch)
    .map(({ tag }) => tag)
    .filter((tag) => tag === 'list' || tag === 'kanban');
  const wanted = attrs.mode?.split(',')[0] ?? (written.includes('list') ? 'list' : written[0]);
  return wanted === 'kanban' ? 'kanban' : 'list';
}

export function emptyShape(model: string, fields: Fields): Shape {
  return { model, fields, nodes: new Map(), lines: new Map() };
}

function linesOf(shape: Shape, field: FieldInfo, models: View['models']): Shape {
  const model = field.relation ?? '';
  const lines = shape.lines.get(field.name) ?? emptyShape(model, models[model] ?? {});
  shape.lines.set(field.name, lines);
  return lines;
}

/** Adds fields that are read and not shown. Names that the model lacks are passed over. */
export function addFields(shape: Shape, names: readonly unknown[]): Shape {
  for (const name of names) {
    const field = typeof name === 'string' ? shape.fields[name] : undefined;
    if (!field || shape.nodes.has(field.name)) continue;
    shape.nodes.set(field.name, []);
    if (isMany(field)) linesOf(shape, field, {});
  }
  return shape;
}

export function addView(shape: Shape, view: View): Shape {
  shape.fields = { ...shape.fields, ...view.fields };
  for (const node of fieldNodes(view)) {
    shape.nodes.set(node.name, [...(shape.nodes.get(node.name) ?? []), node]);
    addFields(shape, node.widget.needs?.(node) ?? []);
    if (!isMany(node.field)) continue;
    const lines = linesOf(shape, node.field, view.models);
    lines.fields = { ...lines.fields, ...view.models[lines.model] };
    const embedded = node.widget.embeds && embeddedView(node, embeddedType(node));
    if (embedded) addView(lines, embedded);
    addFields(lines, node.widget.related?.(node) ?? []);
  }
  return shape;
}

export function shapeOf(view: View, extra: readonly unknown[] = []): Shape {
  return addFields(addView(emptyShape(view.model, view.fields), view), extra);
}

/** How many lines of an x2many are read with their record. The others are read when their page is shown. */
const LINES_AT_ONCE = 200;

/** A context that names fields of the record cannot be known before the record is read. */
function fixedContext(node: FieldNode | undefined, context: Context): Context | undefined {
  const source = node?.attrs.context;
  const isLiteral = source && !/[a-z_]/i.test(source.replace(/'[^']*'|"[^"]*"|True|False|None/g, ''));
  const own = {
    ...evaluateDict(typeof node?.field.context === 'object' && node.field.context),
    ...(isLiteral ? evaluateDict(source, contextScope(context)) : {}),
  };
  return Object.keys(own).length ? own : undefined;
}

export function specificationOf(shape: Shape, context: Context = {}): Specification {
  const specification: Specification = {};
  for (const [name, shown] of shape.nodes) {
    const lines = shape.lines.get(name);
    const own = fixedContext(shown[0], context);
    if (lines) {
      const order = shown.map((node) => embeddedView(node, embeddedType(node))?.arch.attrs.default_order).find(Boolean);
      const fields = lines.nodes.size ? specificationOf(lines, context) : undefined;
      specification[name] = { fields, context: own, order, limit: fields && LINES_AT_ONCE };
    } else if (/^(many2one|reference)$/.test(shape.fields[name]?.type ?? ''))
      specification[name] = { fields: { display_name: {} }, context: own };
    else specification[name] = {};
  }
  return specification;
}
