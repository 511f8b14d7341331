// Views and fields, as the server describes them. They are kept until the page is loaded again or `forgetViews` runs.
import { elements, parseArch } from '../core/arch.js';
import { isMany } from '../core/format.js';
import { call } from '../core/orm.js';
import type { Context, Fields } from '../core/types.js';
import { embeddedType, embeddedView, type FieldNode, fieldNodes } from '../records/shape.js';
import type { View } from './types.js';

export type ViewRequest = [id: number | false, type: string];

interface Reply {
  views: Record<string, Pick<View, 'id' | 'toolbar' | 'filters'> & { arch: string }>;
  models: Record<string, { fields: Fields }>;
}

const cache = new Map<string, Promise<unknown>>();

function cached<Result>(key: unknown[], load: () => Promise<Result>): Promise<Result> {
  const text = JSON.stringify(key);
  const result = (cache.get(text) as Promise<Result> | undefined) ?? load();
  cache.set(text, result);
  result.catch(() => cache.delete(text));
  return result;
}

export function forgetViews(): void {
  cache.clear();
}

export function loadFields(model: string): Promise<Fields> {
  return cached([model], () => call<Fields>(model, 'fields_get'));
}

/** Which views a field's context asks for. */
export function viewReferences({ attrs }: FieldNode): Context {
  const found = attrs.context?.matchAll(/['"](\w+)_view_ref['"]\s*:\s*['"]([\w.]+)['"]/g) ?? [];
  return Object.fromEntries([...found].map(([, type, id]) => [`${type === 'tree' ? 'list' : type}_view_ref`, id]));
}

/** Gives an x2many the embedded view and the fields that its widget needs, if the server sent none. */
async function completeField(node: FieldNode): Promise<void> {
  const { models } = node.view;
  const model = node.field.relation ?? '';
  const type = embeddedType(node);
  if (node.widget.embeds && !elements(node.arch, type).length && !/^(1|True)$/.test(node.attrs.invisible ?? '')) {
    const view = await loadView(model, type, viewReferences(node));
    node.arch.children.push(structuredClone(view.arch));
    for (const [name, fields] of Object.entries(view.models)) models[name] = { ...models[name], ...fields };
  }
  if (node.widget.related) models[model] ??= await loadFields(model);
  await Promise.all(elements(node.arch).map(({ tag }) => completeView(embeddedView(node, tag) as View)));
}

async function completeView(view: View): Promise<void> {
  if (view.type === 'search') return;
  await Promise.all(
    fieldNodes(view)
      .filter(({ field }) => isMany(field))
      .map(completeField),
  );
}

/** By type. With `actionId`, they come with their menus of actions and their saved filters. */
export function loadViews(
  model: string,
  views: ViewRequest[],
  context: Context = {},
  actionId?: number | false,
): Promise<Record<string, View>> {
  const references = Object.fromEntries(Object.entries(context).filter(([key]) => key.endsWith('_view_ref')));
  const options = actionId === undefined ? {} : { action_id: actionId, toolbar: true, load_filters: true };
  return cached([model, views, references, options], async () => {
    const reply = await call<Reply>(model, 'get_views', [], { views, options, context: references });
    const models = Object.fromEntries(Object.entries(reply.models).map(([name, { fields }]) => [name, fields]));
    const loaded = Object.entries(reply.views).map(
      ([type, view]): View => ({
        ...view,
        type,
        model,
        models,
        fields: models[model] ?? {},
        arch: parseArch(view.arch),
      }),
    );
    await Promise.all(loaded.map(completeView));
    return Object.fromEntries(loaded.map((view) => [view.type, view]));
  });
}

export async function loadView(model: string, type: string, context: Context = {}): Promise<View> {
  return (await loadViews(model, [[false, type]], context))[type] as View;
}
