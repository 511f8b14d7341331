import { defineModule } from 'inlay';
import { attaching } from './attaching.js';
import { document } from './document.js';
import { section } from './section.js';
import { printMenuAction, template } from './template.js';

export default defineModule({ models: [template, section, document, printMenuAction, attaching] });
