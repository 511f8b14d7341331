import { asIds, asList, asText, isList, isRecords, truthy, type Value, ValueError, type Values } from 'inlay';

export function viewModes(text: string): string[] {
  const modes = text.split(',').map((mode) => mode.trim().replace(/^tree$/, 'list'));
  return [...new Set(modes.filter(Boolean))];
}

/** Scripts name a record by its id, by a pair of id and name, or by itself. */
function idOf(value: Value | undefined, what: string): number | false {
  return asIds(isList(value) ? value[0] : value, what)[0] ?? false;
}

function viewsOf(action: Values): Value[] {
  if (truthy(action.views)) {
    return asList(action.views, 'The views of the action').map((pair) => {
      const [id, mode] = asList(pair, 'Each view of the action');
      return [idOf(id, 'The id of a view'), viewModes(asText(mode, 'The type of a view'))[0] ?? 'form'];
    });
  }
  const modes = viewModes(asText(action.view_mode || 'list,form', 'The view_mode of the action'));
  return modes.map((mode, index) => [index === 0 && idOf(action.view_id, 'view_id'), mode]);
}

/** Fills in what a client needs of an action that a method or a script returned. */
export function completeAction(given: Values): Values {
  const action: Values = { ...given, type: given.type || 'ir.actions.act_window_close' };
  if (action.type !== 'ir.actions.act_window') return action;
  if (!action.res_model) throw new ValueError('The window action that was returned lacks its res_model.');
  if (typeof action.view_mode === 'string') action.view_mode = viewModes(action.view_mode).join();
  if (isRecords(action.res_id)) action.res_id = action.res_id.id;
  return { ...action, views: viewsOf(action) };
}
