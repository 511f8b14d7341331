import { defineModule } from 'inlay';
import { dialects } from './dialects.js';
import { fieldUsers, ruleAction } from './extensions.js';
import { everyModel, everyThread } from './hooks.js';
import { automationLog } from './log.js';
import { automation } from './rule.js';
import { runTimeRules, timeMethods } from './time-job.js';
import { webhookRoute } from './webhook-route.js';

export default defineModule({
  models: [automation, timeMethods, automationLog, ruleAction, fieldUsers, everyModel, everyThread],
  dialects,
  routes: [webhookRoute],
  jobs: [runTimeRules],
});
