import type { Keywords, PyObject, Value } from '../object.js';
import { typeError } from '../python/errors.js';
import { bindArguments } from '../python/index.js';

export type Options = Partial<Record<string, Value>>;

/** Tells JavaScript callers that a plain object among the first `positional` arguments is a dict, and not keywords. */
export function takingDict(callee: PyObject, positional: number): PyObject {
  return Object.assign(callee, { positional });
}

/** The arguments by name, for a function with too many parameters to take them one by one. */
export function bindKeywords(
  title: string,
  parameters: string[],
  required: number,
  args: Value[],
  keywords: Keywords,
): Options {
  for (const name of keywords?.keys() ?? []) {
    if (!parameters.includes(name)) throw typeError(`${title}() got an unexpected keyword argument '${name}'`);
  }
  const options: Options = Object.create(null);
  for (const [i, value] of bindArguments(title, parameters, required, args, keywords).entries()) {
    if (value !== undefined) options[parameters[i] ?? ''] = value;
  }
  return options;
}
