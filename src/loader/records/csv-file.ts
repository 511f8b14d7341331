import { posix } from 'node:path';
import { InlayError, throwAll, ValueError } from '../../orm/errors.js';
import type { Model } from '../../orm/model.js';
import { columnField, splitHeading } from '../../orm/transfer/columns.js';
import { type Column, groupRows, type ImportedRecord, type Row, readRecord } from '../../orm/transfer/import-rows.js';
import type { Values } from '../../orm/values.js';
import { type CsvTable, readCsv } from '../files/csv.js';
import { columnKind, normalizeColumn } from '../files/csv-columns.js';
import { ACCESS_FIELDS, ACCESS_MODEL, prepareAccess } from './access-rows.js';
import { currentName, RENAMED_MODELS } from './dialects.js';
import type { ModuleLoad, Step } from './module-load.js';
import { resolveRecord } from './references.js';
import { locate, saveRecord } from './save.js';

/** `res.partner-suppliers.csv` holds records of `res.partner`; so does the `res.partner (1).csv` of a second download. */
function modelName(path: string): string {
  const name =
    posix
      .basename(path)
      .replace(/\.csv$/i, '')
      .split(/[- ]/)[0] ?? '';
  return RENAMED_MODELS.get(name) ?? name;
}

function inColumn(error: InlayError, heading: string | undefined): InlayError {
  error.message = `Column ${heading}: ${error.message}`;
  return error;
}

function readColumns(load: ModuleLoad, model: Model, table: CsvTable): Column[] {
  const errors: InlayError[] = [];
  const columns = table.header.flatMap((heading, index) => {
    const [first = '', ...rest] = splitHeading(heading);
    const { name, fate } = currentName(model, first);
    if (fate) load.warn(`The column ${heading} is accepted, but has no effect here.`);
    try {
      if (!fate) columnField(model, [name, ...rest]);
    } catch (error) {
      if (!(error instanceof InlayError)) throw error;
      errors.push(error);
    }
    return fate ? [] : [{ index, path: [name, ...rest] }];
  });
  throwAll(errors);
  return columns;
}

/** Rewrites numbers and dates in their one spelling, and gives the faults by row. */
function normalize(model: Model, table: CsvTable, columns: Column[]): Map<number, InlayError[]> {
  const faults = new Map<number, InlayError[]>();
  for (const { index, path } of columns) {
    const kind = columnKind(columnField(model, path));
    const readings = kind
      ? normalizeColumn(
          kind,
          table.rows.map((row) => row.cells[index] ?? ''),
          table.delimiter,
        )
      : [];
    for (const [row, reading] of readings.entries()) {
      if ('value' in reading) (table.rows[row]?.cells ?? [])[index] = reading.value;
      else
        faults.set(row, [
          ...(faults.get(row) ?? []),
          inColumn(new ValueError(reading.problem, { code: 'bad-value' }), table.header[index]),
        ]);
    }
  }
  return faults;
}

function prepareImported(load: ModuleLoad, imported: ImportedRecord): (owner?: Values) => void {
  const { model, id } = imported;
  const target = { model, xmlid: imported.xmlid && load.qualify(imported.xmlid), noupdate: false };
  const { existing, skip } = id ? { existing: load.env.records(model, [id]), skip: false } : locate(load, target);
  const lines = imported.lines.map(([field, line]) => [field, prepareImported(load, line)] as const);
  return (owner = {}) => {
    if (skip) return;
    const record = saveRecord(load, load.env, target, existing, { ...imported.values, ...owner });
    for (const [field, save] of lines) save(field.belonging(record.id));
  };
}

interface Sheet {
  path: string;
  model: Model;
  table: CsvTable;
  columns: Column[];
  faults: Map<number, InlayError[]>;
}

function rowStep(load: ModuleLoad, { path, model, table, columns, faults }: Sheet, rows: Row[]): Step {
  const lineAt = (row: number): number => table.rows[row]?.line ?? 1;
  const cell = (name: string): string | undefined => rows[0]?.cells[table.header.indexOf(name)]?.trim() || undefined;
  const [xmlid, line] = [cell('id'), lineAt(rows[0]?.index ?? 0)];
  const fields = new Map(columns.map(({ path: [name = ''] }) => [name, { line, textLine: line }]));
  const prepare = (): (() => void) => {
    const errors: InlayError[] = [];
    const fault = (row: number, error: InlayError): void => {
      fields.set(`row ${row}`, { line: lineAt(row), textLine: lineAt(row) });
      errors.push(new InlayError(error.message, { ...error.details, field: `row ${row}` }));
    };
    for (const { index } of rows) for (const error of faults.get(index) ?? []) fault(index, error);
    throwAll(errors);
    const imported = readRecord(
      {
        env: load.env,
        resolve: (id, target) => resolveRecord(load, id, target).id,
        fault: (row, column, error) => fault(row, inColumn(error, table.header[column])),
      },
      model,
      columns,
      rows,
    );
    throwAll(errors);
    return prepareImported(load, imported);
  };
  const defines =
    model.name === 'ir.model' ? cell('model') : model.name === 'ir.model.fields' ? cell('name') : undefined;
  return { place: { path, line, record: xmlid && load.qualify(xmlid), fields }, defines, prepare };
}

function loadAccessFile(load: ModuleLoad, path: string, text: string): void {
  const name = (heading: string): string => splitHeading(heading)[0] ?? '';
  const isField = (heading: string): boolean => ['id', ...ACCESS_FIELDS].includes(name(heading));
  const table = readCsv(text, path, isField, load.report);
  for (const heading of table?.header.filter((one) => !isField(one)) ?? []) {
    load.report.error({
      code: 'csv-header',
      path,
      line: table?.headerLine,
      message: `${ACCESS_MODEL} has no column ${heading}.`,
    });
  }
  for (const { line, cells } of table?.rows ?? []) {
    const row = Object.fromEntries(cells.map((cell, index) => [name(table?.header[index] ?? ''), cell]));
    const record = row.id?.trim() ? load.qualify(row.id.trim()) : undefined;
    load.run({ place: { path, line, record }, prepare: () => prepareAccess(load, record, false, row) });
  }
}

function isColumnOf(model: Model, heading: string): boolean {
  const [first = ''] = splitHeading(heading);
  const { name, fate } = currentName(model, first);
  return Boolean(fate) || name === '.id' || model.fields.has(name);
}

export function loadCsvFile(load: ModuleLoad, path: string, text: string): void {
  if (modelName(path) === ACCESS_MODEL) {
    loadAccessFile(load, path, text);
    return;
  }
  const step: Step = {
    place: { path },
    prepare: () => {
      const model = load.env.registry.model(modelName(path));
      const table = readCsv(text, path, (heading) => isColumnOf(model, heading), load.report);
      if (!table) return undefined;
      step.place.line = table.headerLine;
      const columns = readColumns(load, model, table);
      const sheet = { path, model, table, columns, faults: normalize(model, table, columns) };
      const rows = table.rows.map(({ cells }, index) => ({ index, cells }));
      return () => {
        for (const group of groupRows(model, columns, rows)) load.run(rowStep(load, sheet, group));
      };
    },
  };
  load.run(step);
}
