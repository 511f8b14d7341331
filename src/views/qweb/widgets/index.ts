import { escapeHtml } from '../../../orm/html.js';
import { isUnset, Markup, str } from '../../../orm/values.js';
import { barcode } from './barcode.js';
import { contact } from './contact.js';
import { date } from './date.js';
import { datetime } from './datetime.js';
import { duration } from './duration.js';
import { float } from './float.js';
import { floatTime } from './float-time.js';
import { html } from './html.js';
import { image } from './image.js';
import { imageUrl } from './image-url.js';
import { integer } from './integer.js';
import { monetary } from './monetary.js';
import { names } from './names.js';
import { relative } from './relative.js';
import { selection } from './selection.js';
import { text } from './text.js';
import { time } from './time.js';
import type { Shown, Widget } from './widget.js';

/** A field is shown by the widget that is named like its type, unless its options name another. */
const WIDGETS: ReadonlyMap<string, Widget> = new Map(
  Object.entries({
    barcode,
    contact,
    date,
    datetime,
    duration,
    float,
    float_time: floatTime,
    html,
    image,
    image_url: imageUrl,
    integer,
    many2many: names,
    many2one: names,
    monetary,
    one2many: names,
    reference: names,
    relative,
    selection,
    text,
    time,
  }),
);

/** A value with no widget is shown as its text. */
export function show(shown: Shown): Markup | undefined {
  if (isUnset(shown.value)) return undefined;
  const widget = WIDGETS.get(str(shown.options.widget || shown.field?.type));
  const content = widget ? widget(shown) : escapeHtml(str(shown.value));
  return content === undefined ? undefined : new Markup(content);
}
