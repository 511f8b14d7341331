// Tells when this user has changed something that menus or views are made from.
import { Watchable } from './store.js';

const MODELS = /^(ir\.(model|ui|actions)\b|res\.(groups|users)$|wizard\.ir\.)/;
const WRITES = /^(web_save|create|write|unlink|copy|name_create|action_(un)?archive|web_resequence)$/;

export const definitions = new Watchable();

/** Without `method`, the call was a button's, which may do anything. */
export function noteCall(model: string, method?: string): void {
  if (MODELS.test(model) && (!method || WRITES.test(method))) definitions.changed();
}
