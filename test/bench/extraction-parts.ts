// The parts of the engine that `extraction.mjs` measures. The build gives them no file of their own.
export { bare } from '../../modules/invoice_extract/features/candidate.js';
export { extract } from '../../modules/invoice_extract/features/extract.js';
export { nameKey } from '../../modules/invoice_extract/features/supplier.js';
export { readFile } from '../../modules/invoice_extract/reading/read.js';
