import { str } from '../../../orm/values.js';
import { barcodeSvg } from '../barcodes.js';
import { imageTag } from './image.js';
import type { Widget } from './widget.js';

export const barcode: Widget = ({ value, options }) => {
  if (value === '') return undefined;
  const svg = barcodeSvg(str(options.symbology || 'Code128'), str(value), options);
  const picture = {
    class: options.img_class,
    style: options.img_style,
    alt: options.img_alt ?? `Barcode ${str(value)}`,
  };
  return imageTag(`data:image/svg+xml;base64,${Buffer.from(svg).toString('base64')}`, picture);
};
