import type { Recordset } from 'inlay';
import { accountCodes } from './account-codes.js';
import { aggregation } from './aggregation.js';
import { custom } from './custom.js';
import { domain } from './domain.js';
import type { Engine } from './engine.js';
import { external } from './external.js';
import { taxTags } from './tax-tags.js';

const ENGINES: Record<string, Engine> = {
  account_codes: accountCodes,
  aggregation,
  custom,
  domain,
  external,
  tax_tags: taxTags,
};

export function engineOf(expression: Recordset): Engine {
  return ENGINES[expression.text('engine')] ?? custom;
}
