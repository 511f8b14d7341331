import { defineModule } from 'inlay';
import { category, tag } from './category.js';
import { dialects } from './dialects.js';
import { partner, pricelist, pricelistItem } from './pricelist.js';
import { template } from './template.js';
import { variant } from './variant.js';

export default defineModule({
  models: [category, tag, template, variant, pricelist, pricelistItem, partner],
  dialects,
});
