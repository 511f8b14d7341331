// Read-only models whose rows come from a query.
import { dayOf, defineModel, fields, sqlText } from 'inlay';

export const usage = defineModel({
  name: 'workshop.usage',
  description: 'Tool Usage',
  order: 'revenue desc',
  recName: 'tool_id',
  query: `SELECT tool_id AS id, tool_id, count(*) AS loan_count, sum(days) AS days, sum(price) AS revenue
          FROM workshop_loan GROUP BY tool_id`,
  fields: {
    tool_id: fields.many2one('workshop.tool', { readonly: true }),
    loan_count: fields.integer({ string: 'Loans', readonly: true }),
    days: fields.integer({ readonly: true }),
    revenue: fields.float({ readonly: true }),
  },
});

export const overdue = defineModel({
  name: 'workshop.overdue',
  description: 'Overdue Loan',
  order: 'due_date',
  recName: 'loan_id',
  // Callers choose the context, so what comes from it goes through `sqlText`.
  query: (env) => `SELECT id, id AS loan_id, member_id, due_date FROM workshop_loan
                   WHERE state = 'open' AND due_date < ${sqlText(dayOf(env, env.context.workshop_date))}`,
  fields: {
    loan_id: fields.many2one('workshop.loan', { readonly: true }),
    member_id: fields.many2one('workshop.member', { readonly: true }),
    due_date: fields.date({ readonly: true }),
  },
});
