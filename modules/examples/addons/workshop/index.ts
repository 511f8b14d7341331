import { defineModule } from 'inlay';
import { extension } from './models/extension.js';
import { loan } from './models/loan.js';
import { member } from './models/member.js';
import { numbered } from './models/numbered.js';
import { partner, users } from './models/partner.js';
import { overdue, usage } from './models/reports.js';
import { tool } from './models/tool.js';
import { routes } from './routes.js';

export default defineModule({
  models: [numbered, tool, member, loan, extension, usage, overdue, partner, users],
  routes,
});
