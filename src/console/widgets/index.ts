// Every widget. A field type's own editor has the name of the type; `list.NAME` applies only in that type of view.
import { widgets } from '../core/registries.js';
import { nextActivity } from './activity.js';
import { attachmentImage, attachments } from './attachments.js';
import { binary, image } from './binary.js';
import { boolean, favourite, toggle } from './boolean.js';
import { code } from './code.js';
import { color, colorPicker } from './colors.js';
import { date, dateRange, remainingDays } from './dates.js';
import { html } from './html.js';
import { lines } from './lines.js';
import { many2one, many2oneAvatar, reference } from './many2one.js';
import {
  floatFactor,
  floatTime,
  handle,
  monetary,
  number,
  percentage,
  percentPie,
  progressBar,
  statInfo,
} from './numbers.js';
import { badge, badgeChoice, priority, radio, selection, stateSelection } from './selection.js';
import { statusbar } from './statusbar.js';
import { avatars, checkboxes, count, tags } from './tags.js';
import { char, copyable, email, json, phone, text, url } from './text.js';

widgets.add({
  attachment_image: attachmentImage,
  binary,
  boolean,
  char,
  date,
  datetime: date,
  float: number,
  html,
  integer: number,
  json,
  many2many: lines,
  many2one,
  many2one_reference: { ...number, types: undefined },
  monetary,
  one2many: lines,
  reference,
  selection,
  text,

  'kanban.many2many': tags,
  'kanban.one2many': count,
  'list.many2many': tags,
  'list.one2many': count,

  ace: code,
  badge,
  boolean_favorite: favourite,
  boolean_toggle: toggle,
  code,
  color,
  color_picker: colorPicker,
  contact_image: image,
  CopyClipboardChar: copyable,
  CopyClipboardText: copyable,
  CopyClipboardURL: copyable,
  daterange: dateRange,
  email,
  float_factor: floatFactor,
  float_time: floatTime,
  handle,
  image,
  kanban_activity: nextActivity,
  kanban_color_picker: colorPicker,
  kanban_state_selection: stateSelection,
  label_selection: badge,
  list_activity: nextActivity,
  many2many_avatar_user: avatars,
  many2many_binary: attachments,
  many2many_checkboxes: checkboxes,
  many2many_tags: tags,
  many2many_tags_avatar: avatars,
  many2many_tags_email: tags,
  many2one_avatar: many2oneAvatar,
  many2one_avatar_user: many2oneAvatar,
  percentage,
  percentpie: percentPie,
  phone,
  priority,
  progressbar: progressBar,
  radio,
  remaining_days: remainingDays,
  section_and_note_one2many: lines,
  selection_badge: badgeChoice,
  signature: image,
  state_selection: stateSelection,
  statinfo: statInfo,
  statusbar,
  toggle_button: toggle,
  url,
});
