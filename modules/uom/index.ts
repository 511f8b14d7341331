import { defineModule } from 'inlay';
import { category, unit } from './unit.js';

export default defineModule({ models: [category, unit] });
