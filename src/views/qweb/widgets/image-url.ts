import { str } from '../../../orm/values.js';
import { imageTag } from './image.js';
import type { Widget } from './widget.js';

export const imageUrl: Widget = ({ value, options }) => imageTag(str(value), options);
