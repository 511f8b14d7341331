// What each account's validations have taught. No account's lessons touch the results of another.
import { defineModel, fields, type Recordset } from 'inlay';
import type { Lesson } from './features/lessons.js';

const LESSONS_AN_ACCOUNT = 2000;

function recordsFor(document: Recordset): Recordset {
  const owner = ['account_id', '=', document.related('account_id').id || false];
  return document.env.model('invoice.extract.lesson').search([owner]);
}

function lessonOf(record: Recordset): Lesson {
  return record.get('content') as unknown as Lesson;
}

/** A sandbox's test token has no account, and must not share the lessons of the server's own invoices. */
function mayLearn(document: Recordset): boolean {
  return !document.flag('paid') || document.related('account_id').length > 0;
}

/** The newest first. */
export function lessonsFor(document: Recordset): Lesson[] {
  return mayLearn(document) ? recordsFor(document).map(lessonOf) : [];
}

/** A supplier has one lesson; what a later validation leaves out is kept from the earlier. */
export function remember(document: Recordset, taught: Lesson): void {
  if (!mayLearn(document)) return;
  const all = recordsFor(document);
  const same = all.filter((record) => lessonOf(record).marks.some((mark) => taught.marks.includes(mark)));
  const earlier = same.length ? lessonOf(same.at(0)) : taught;
  const content = {
    marks: [...new Set([...taught.marks, ...earlier.marks])].slice(0, 6),
    constants: { ...earlier.constants, ...taught.constants },
    habits: { ...earlier.habits, ...taught.habits },
  };
  same.union(all.browse(all.ids.slice(LESSONS_AN_ACCOUNT - 1))).unlink();
  const name = content.constants.supplier ?? content.marks[0];
  all.create({ account_id: document.related('account_id').id, name, content });
}

export const lesson = defineModel({
  name: 'invoice.extract.lesson',
  description: 'Known Supplier',
  order: 'id desc',
  fields: {
    name: fields.char({ string: 'Supplier' }),
    account_id: fields.many2one('iap.broker.account', { index: true, onDelete: 'cascade' }),
    content: fields.json({ groups: ['base.group_system'] }),
  },
});
