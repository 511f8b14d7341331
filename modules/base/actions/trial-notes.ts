// While code is being tried, notes which records it touches and what it logs.
import { defineModel, type Environment, type Recordset, str } from 'inlay';

export type LogLine = { level: string; message: string };

export interface TrialNotes {
  /** Ids by model. */
  touched: Map<string, Set<number>>;
  log: LogLine[];
}

const KEY = 'base.trial';

function notesOf(env: Environment): TrialNotes | undefined {
  return env.transaction.state.get(KEY) as TrialNotes | undefined;
}

export function startNotes(env: Environment): TrialNotes {
  const notes: TrialNotes = { touched: new Map(), log: [] };
  env.transaction.state.set(KEY, notes);
  return notes;
}

export function noteLogLine(env: Environment, level: string, message: string): void {
  notesOf(env)?.log.push({ level, message });
}

function touch({ env, model, ids }: Recordset): void {
  const touched = notesOf(env)?.touched;
  if (!touched || model.name === 'ir.logging') return;
  const known = touched.get(model.name) ?? new Set();
  for (const id of ids) if (id > 0) known.add(id);
  touched.set(model.name, known);
}

export const notedModels = [
  defineModel({
    name: 'base',
    create: (model, list, next) => {
      const records = next(model, list);
      touch(records);
      return records;
    },
    write: (records, values, next) => {
      touch(records);
      next(records, values);
    },
    recompute: (records, field, next) => {
      touch(records);
      next(records, field);
    },
    deleting: (records, next) => {
      touch(records);
      next(records);
    },
  }),
  defineModel({
    name: 'ir.logging',
    create: (model, list, next) => {
      for (const { level, message } of list) noteLogLine(model.env, str(level ?? 'info'), str(message));
      return next(model, list);
    },
  }),
];
