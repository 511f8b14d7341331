import { type Environment, isUnset, str, truthy, type Values } from 'inlay';
import type { Dialect } from '#internal';

/** -1 is for ever, and 0 is never. */
function translateCount(values: Values): void {
  const count = isUnset(values.numbercall) ? -1 : Number(str(values.numbercall));
  if (count === 0) values.active = false;
  if (count > 0) values.runs_left = count;
  delete values.numbercall;
}

/** Up to Odoo 10, a scheduled action named a model, one of its methods and a tuple of arguments. */
function translateMethodCall(values: Values, env: Environment): void {
  if (truthy(values.model)) values.model_id ??= env.model('ir.model').call('_get', { name: str(values.model).trim() });
  const args = (truthy(values.args) && str(values.args).trim()) || '()';
  if (truthy(values.function)) values.code ??= `model.${str(values.function).trim()}(*${args})`;
  for (const name of ['model', 'function', 'args']) delete values[name];
}

export const cronDialect: Dialect = {
  model: 'ir.cron',
  renamed: { group_ids: 'groups_id' },
  retired: ['doall'],
  foreign: ['numbercall', 'model', 'function', 'args'],
  translate: (values, env) => {
    translateCount(values);
    translateMethodCall(values, env);
    if (values.interval_type === 'work_days') values.interval_type = 'days';
  },
};
