import { defineModule } from 'inlay';
import { actionRoute, publishedAction } from './action.js';
import { menu } from './menu.js';
import { page, pageRoute, pageView } from './page.js';
import { website } from './website.js';

export default defineModule({
  models: [website, pageView, page, menu, publishedAction],
  routes: [actionRoute, pageRoute],
});
