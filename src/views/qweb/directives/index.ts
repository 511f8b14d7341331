import { call } from './call.js';
import { callAssets } from './call-assets.js';
import type { Directive } from './directive.js';
import { field } from './field.js';
import { foreach } from './foreach.js';
import { groups } from './groups.js';
import { branch, condition } from './if.js';
import { out } from './out.js';
import { set } from './set.js';

/** On one element, an earlier directive encloses a later one. */
export const DIRECTIVES: readonly Directive[] = [branch, groups, foreach, condition, callAssets, field, out, call, set];
