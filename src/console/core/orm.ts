import { noteCall } from './definitions.js';
import { rpc } from './rpc.js';
import { session } from './session.js';
import type { Context, Values } from './types.js';

type Keywords = Values & { context?: Context };

export type StandIn = (method: string, args: unknown[], keywords: Values) => unknown;

/** By model: what answers in place of the server, for sample data. */
export const standIns = new Map<string, StandIn>();

function params(model: string, method: string, args: unknown[], keywords: Keywords): Values {
  return { model, method, args, kwargs: { ...keywords, context: { ...session.user_context, ...keywords.context } } };
}

/** Calls a method of a model, in the user's language and time zone. */
export async function call<Result>(
  model: string,
  method: string,
  args: unknown[] = [],
  keywords: Keywords = {},
): Promise<Result> {
  const standIn = standIns.get(model);
  if (standIn) return standIn(method, args, keywords) as Result;
  const result = await rpc<Result>(`/web/dataset/call_kw/${model}/${method}`, params(model, method, args, keywords));
  noteCall(model, method);
  return result;
}

/** Gives the action that the method returns, or `false`. */
export async function callButton(
  model: string,
  method: string,
  args: unknown[],
  context: Context,
): Promise<Values | false> {
  const path = `/web/dataset/call_button/${model}/${method}`;
  const action = await rpc<Values | false>(path, params(model, method, args, { context }));
  noteCall(model);
  return action;
}
