import { defineModule } from 'inlay';
import { order, template, templateLine } from './template.js';

export default defineModule({ models: [template, templateLine, order] });
