import type { Arch } from '../core/arch.js';
import { callButton } from '../core/orm.js';
import { evaluate, evaluateDict } from '../core/python.js';
import type { Context, Values } from '../core/types.js';
import type { DataRecord } from '../records/record.js';
import { contextForOthers } from '../records/values.js';
import { confirm } from '../ui/questions.js';
import { activeContext, doAction } from './run.js';
import type { ActionOptions } from './types.js';

export interface ButtonTarget {
  model: string;
  ids: number[];
  context: Context;
  /** The names that the button's `context` attribute sees. */
  scope: Values;
}

export function targetOf({ model, id, context, scope }: DataRecord): ButtonTarget {
  return { model, ids: id ? [id] : [], context, scope };
}

/** Asks the button's `confirm` question, if it has one. */
export async function confirmButton({ attrs }: Arch): Promise<boolean> {
  const labels = { title: attrs['confirm-title'], yes: attrs['confirm-label'], no: attrs['cancel-label'] };
  return !attrs.confirm || confirm(attrs.confirm, labels);
}

/** Runs a `<button>` of type `object`, `action` or `url`, and then the action that comes of it. */
export async function runButton({ attrs }: Arch, target: ButtonTarget, options: ActionOptions): Promise<void> {
  const { model, ids, scope } = target;
  const { name = '', type = 'object' } = attrs;
  if (type === 'url') return doAction({ type: 'ir.actions.act_url', url: attrs.url ?? name });
  const own = evaluateDict(attrs.context, scope);
  const context = { ...contextForOthers(target.context), ...own, ...activeContext(model, ids) };
  if (type === 'action') return doAction(name, { ...options, context });
  const args = attrs.args ? (evaluate(attrs.args, scope) as unknown[]) : [];
  return doAction(await callButton(model, name, [ids, ...args], { ...target.context, ...own }), {
    ...options,
    context,
  });
}
