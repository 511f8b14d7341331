import { defineModel, each, escapeHtml, type FieldSpec, fields, type Recordset } from 'inlay';

const SIZES = [1024, 512, 256, 128];

/** Images are not resized: each smaller size is another name for the one that is stored. */
function sizes(prefix: string, label: string): Record<string, FieldSpec> {
  const field = (size: number): FieldSpec => fields.binary({ string: `${label} ${size}`, related: `${prefix}_1920` });
  return Object.fromEntries(SIZES.map((size) => [`${prefix}_${size}`, field(size)]));
}

export const imageMixin = defineModel({
  name: 'image.mixin',
  description: 'Image Mixin',
  abstract: true,
  fields: { image_1920: fields.binary({ string: 'Image' }), ...sizes('image', 'Image') },
});

/** The first letter of the name, on a colour that follows from the name. */
function monogram(record: Recordset): string {
  const name = record.model.nameField ? record.text(record.model.nameField.name).trim() : '';
  const hue = [...name].reduce((sum, letter) => (sum * 31 + (letter.codePointAt(0) ?? 0)) % 360, 0);
  const [initial = ''] = name.toUpperCase();
  const svg =
    '<svg xmlns="http://www.w3.org/2000/svg" width="180" height="180" viewBox="0 0 180 180">' +
    `<rect width="180" height="180" fill="hsl(${hue}, 45%, 45%)"/>` +
    '<text x="90" y="124" font-size="96" font-family="sans-serif" text-anchor="middle" fill="#fff">' +
    `${escapeHtml(initial)}</text></svg>`;
  return Buffer.from(svg).toString('base64');
}

export const avatarMixin = defineModel({
  name: 'avatar.mixin',
  description: 'Avatar Mixin',
  abstract: true,
  mixins: ['image.mixin'],
  fields: {
    avatar_1920: fields.binary({
      string: 'Avatar',
      ...each('avatar_1920', ['image_1920', 'display_name'], (record) => record.get('image_1920') || monogram(record)),
    }),
    ...sizes('avatar', 'Avatar'),
  },
});
