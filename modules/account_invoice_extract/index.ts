import { defineModule } from 'inlay';
import { bill, company } from './bill.js';
import { extractBills } from './job.js';
import { attachment, journal, uploadWizard } from './upload.js';

export default defineModule({
  models: [company, bill, attachment, journal, uploadWizard],
  jobs: [extractBills],
});
