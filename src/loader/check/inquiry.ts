// The questions that are asked of one script's names, and the findings that come of them.
import type { Node } from '../../../sandbox/python/syntax.js';
import type { Environment } from '../../orm/environment.js';
import { suggestion } from '../../orm/errors.js';
import { splitExternalId } from '../../orm/external-ids.js';
import type { Field } from '../../orm/fields/field.js';
import type { Model } from '../../orm/model.js';
import { isList } from '../../orm/values.js';
import type { Report } from '../diagnostics.js';
import { dependencyHint } from '../records/habits.js';
import type { Spot } from './outline.js';
import { nodesIn, type Records, recordsOf, type Shape, textOf } from './shapes.js';

export interface Remark {
  severity: 'error' | 'warning';
  code: string;
  /** In the script, from 1. */
  line: number;
  message: string;
  hint?: string;
}

/** `spot` is where the script begins. */
export function reportRemarks(report: Report, spot: Spot, remarks: readonly Remark[]): void {
  for (const { severity, line, ...said } of remarks)
    report[severity === 'error' ? 'error' : 'warn']({ ...said, ...spot, line: spot.line + line - 1 });
}

/** The texts that a script asks about before it uses them: `'x_a' in record`, `hasattr(record, 'x_a')`. */
function probedIn(node: Node): (Node | undefined)[] {
  if (node.kind === 'compare') return node.steps.some(({ operator }) => operator.endsWith('in')) ? [node.left] : [];
  if (node.kind !== 'call') return [];
  const { callee, args } = node;
  return (callee.kind === 'name' || callee.kind === 'attribute') && /^(hasattr|get)$/.test(callee.name) ? args : [];
}

function mixinHint({ settings, ancestors }: Model, name: string): string | undefined {
  const [prefix = ''] = name.split('_');
  const mixin = { message: ['mail.thread', 'is_mail_thread'], activity: ['mail.activity.mixin', 'is_mail_activity'] }[
    prefix
  ];
  if (!settings.manual || !Array.isArray(mixin) || ancestors.has(mixin[0] ?? '')) return undefined;
  return `Set ${mixin[1]} on its ir.model record, and depend on mail.`;
}

export class Inquiry {
  readonly env: Environment;
  readonly remarks: Remark[] = [];
  /** The paths from `self` that the script reads, each with its first line. */
  readonly reads = new Map<string, number>();
  /** Above 0 where the script expects failure. */
  guards = 0;
  readonly #probed: Set<string | undefined>;
  readonly #counts: boolean;

  constructor(env: Environment, roots: readonly Node[]) {
    const nodes = nodesIn(roots);
    this.env = env;
    this.#probed = new Set(nodes.flatMap(probedIn).map(textOf));
    this.#counts = nodes.some((node) => 'name' in node && ['len', 'length', 'ensure_one'].includes(node.name));
    // A script that works on definitions may make the very names that it then uses.
    if (nodes.some((node) => /^ir\.model(\.fields.*|\.data)?$/.test(textOf(node) ?? ''))) this.guards += 1;
  }

  remark(remark: Remark, about?: string): void {
    if (!this.guards && !(about && this.#probed.has(about))) this.remarks.push(remark);
  }

  model(name: string, line: number): Records | undefined {
    const { models } = this.env.registry;
    if (models.has(name)) return recordsOf(models.get(name));
    const hint =
      dependencyHint(this.env, name) ??
      suggestion(name, models.keys()) ??
      'Is the module that defines it listed under "depends"?';
    this.remark({ severity: 'error', code: 'unknown-model', line, message: `There is no model ${name}.`, hint }, name);
    return undefined;
  }

  /** Ids of other modules, and demo data, may be there where the script runs; so only a near miss is an error. */
  reference(xmlid: string, line: number): Records | undefined {
    const record = this.env.find(xmlid);
    if (record) return recordsOf(record.model);
    const [module, name] = xmlid.indexOf('.') > 0 ? splitExternalId(xmlid) : ['', xmlid];
    const known = this.env.model('ir.model.data').search([module ? ['module', '=', module] : ['name', '=', name]]);
    const hint = module
      ? suggestion(
          name,
          known.map((row) => row.text('name')),
        )
      : `Write its module too, as in ${known.at(0).text('module') || 'base'}.${name}.`;
    const message = `No record has the external id ${xmlid}.`;
    this.remark({ severity: hint ? 'error' : 'warning', code: 'unknown-external-id', line, message, hint });
    return undefined;
  }

  /** `others` are the further names that would do in this place. */
  field(model: Model, name: string, line: number, others: Iterable<string> = [], noun = 'field'): Field | undefined {
    const field = model.fields.get(name);
    if (field) return field;
    const hint = mixinHint(model, name) ?? suggestion(name, [...model.fields.keys(), ...others]);
    // Another module that the server has may add it to a bundled model.
    const severity = hint || model.settings.manual || name.startsWith('x_') ? 'error' : 'warning';
    const message = `The model ${model} has no ${noun} ${name}.`;
    this.remark({ severity, code: 'unknown-field', line, message, hint }, name);
    return undefined;
  }

  /** The value of a field of these records. */
  read(owner: Records, field: Field, line: number): Shape {
    const path = owner.path && [...owner.path, field.name];
    if (path && !this.reads.has(path.join('.'))) this.reads.set(path.join('.'), line);
    if (field.relational) return { kind: 'records', model: field.comodel, path, many: field.many };
    if (owner.many && !this.#counts) {
      const message = `This reads ${field.name} of what may be several records of ${owner.model}, which fails.`;
      const hint = `Loop over them, or use mapped('${field.name}').`;
      this.remark({ severity: 'warning', code: 'several-records', line, message, hint });
    }
    return { kind: 'value', field };
  }

  /** The value at the end of a dotted path. */
  follow(owner: Records, dotted: string, line: number): Shape {
    let shape: Shape = owner;
    for (const name of dotted.split('.')) {
      if (shape?.kind !== 'records') return undefined;
      const field = this.field(shape.model, name, line);
      shape = field && this.read({ ...shape, many: false }, field, line);
    }
    return shape;
  }

  /** A record is never a text. */
  textForRecord(model: Model, node: Node | undefined): void {
    const text = textOf(node);
    if (!node || !text || /^\d+$/.test(text)) return;
    const message = `"${text}" is a text, and a record of ${model} belongs here.`;
    const hint = "Get the record with env.ref('module.id') or search().";
    this.remark({ severity: 'warning', code: 'bad-value', line: node.line, message, hint });
  }

  /** A value that is given to a field. */
  written(field: Field, node: Node | undefined): void {
    if (field.relational) this.textForRecord(field.comodel, node);
    else this.option({ kind: 'value', field }, node);
  }

  /** A text that a selection is compared with or set to must be one of its values. */
  option(shape: Shape, node: Node | undefined): void {
    const text = textOf(node);
    if (!text || !node || shape?.kind !== 'value' || shape.field.type !== 'selection') return;
    const { selection } = shape.field.describe(this.env);
    const options = isList(selection) ? (selection as readonly string[][]) : [];
    const values = options.map(([value = '']) => value);
    if (!values.length || values.includes(text)) return;
    const labelled = options.find(([, label]) => label === text)?.[0];
    const near = labelled ? `That is the label of '${labelled}'.` : suggestion(text, values);
    const message = `"${text}" is not a value of ${shape.field}.`;
    const hint = near ?? `Its values are ${values.slice(0, 12).join(', ')}.`;
    this.remark({ severity: 'warning', code: 'unknown-option', line: node.line, message, hint });
  }
}
