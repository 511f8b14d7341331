import type { ModelDefinition, Route } from 'inlay';
import { paperFormat, printingCompany } from './paper-format.js';
import { printing } from './printing.js';
import { qweb, templateViews } from './qweb.js';
import { reportModel } from './report.js';
import { reportRoutes } from './routes.js';
import { styleRoutes } from './style-files.js';

export const printingModels: ModelDefinition[] = [
  qweb,
  templateViews,
  paperFormat,
  printingCompany,
  reportModel,
  printing,
];
export const printingRoutes: Route[] = [...reportRoutes, ...styleRoutes];
