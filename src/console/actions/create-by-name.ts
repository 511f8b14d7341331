import { call } from '../core/orm.js';
import { ServerError } from '../core/rpc.js';
import type { Context } from '../core/types.js';
import { openForm } from './dialogs.js';

/** Opens the form of a new record, with its name filled in. */
export function createInForm(
  model: string,
  name: string,
  context: Context,
  title = 'New record',
): Promise<number | undefined> {
  return openForm({
    model,
    id: false,
    title,
    context: { ...context, ...(name && { default_name: name, default_x_name: name }) },
  });
}

/** Makes a record from a name alone. If the model needs more than that, its whole form opens. */
export async function createByName(model: string, name: string, context: Context): Promise<number | undefined> {
  try {
    return (await call<[number, string]>(model, 'name_create', [name], { context }))[0];
  } catch (error) {
    if (!(error instanceof ServerError) || !/^(Validation|User|Value)Error$/.test(error.name)) throw error;
    return createInForm(model, name, context);
  }
}
