import { defineModule } from 'inlay';
import { dialect, rmlReport } from './report.js';

export default defineModule({ models: [rmlReport], dialects: [dialect] });
