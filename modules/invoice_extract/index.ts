import { defineModule } from 'inlay';
import { apiRoutes } from './api.js';
import { document } from './document.js';
import { forgetDocuments, readDocuments } from './jobs.js';
import { lesson } from './lesson.js';

export default defineModule({
  models: [document, lesson],
  routes: apiRoutes,
  jobs: [readDocuments, forgetDocuments],
});
