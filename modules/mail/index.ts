import { defineModule } from 'inlay';
import { activityKind } from './actions/activity.js';
import { followerKinds } from './actions/followers.js';
import { postKind } from './actions/post.js';
import { activity } from './activities/activity.js';
import { activityMixin } from './activities/mixin.js';
import { activityType } from './activities/type.js';
import { dialects } from './dialects.js';
import { sendMail } from './outbox/job.js';
import { mail } from './outbox/mail.js';
import { printForMail, printout } from './outbox/printouts.js';
import { composer } from './templates/composer.js';
import { template } from './templates/template.js';
import { chatter } from './thread/chatter.js';
import { irModel, irModelFields, manualField, manualModel } from './thread/custom-models.js';
import { followers } from './thread/followers.js';
import { message, subtype } from './thread/message.js';
import { partnerThread, thread } from './thread/thread.js';
import { trackingValue } from './thread/tracking-value.js';

export default defineModule({
  models: [
    irModel,
    irModelFields,
    subtype,
    message,
    trackingValue,
    followers,
    thread,
    chatter,

    activityType,
    activity,
    activityMixin,
    partnerThread,

    mail,
    printout,
    template,
    composer,

    postKind,
    activityKind,
    followerKinds,
  ],
  manualModel,
  manualField,
  dialects,
  jobs: [printForMail, sendMail],
});
