import { defineModule } from 'inlay';
import { expressionChecks, lineChecks } from './checks.js';
import { customFunctions } from './engines/custom.js';
import { report } from './report.js';
import { spreadsheetRoute } from './spreadsheet.js';
import { taxSummary } from './tax-summary.js';

export default defineModule({
  models: [report, taxSummary, lineChecks, expressionChecks, customFunctions],
  routes: [spreadsheetRoute],
});
