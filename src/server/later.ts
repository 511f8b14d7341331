import { Boxed } from '../orm/values.js';
import type { Transact } from './instance.js';

/** What a method gives for work that must hold no transaction. Its caller runs `value` after the commit. */
export class Later<Result> extends Boxed<(transact: Transact) => Promise<Result>> {}
