import type { Environment } from '../../orm/environment.js';
import { type ErrorDetails, suggestion } from '../../orm/errors.js';
import type { Field } from '../../orm/fields/field.js';
import type { Model } from '../../orm/model.js';
import type { Scope } from '../scope.js';
import { type Element, lineOf, type Node } from '../xml.js';

export type Details = Pick<ErrorDetails, 'hint' | 'code' | 'unknown'>;

export interface Finding extends Details {
  severity: 'error' | 'warning';
  message: string;
  /** The line number of the node at fault. */
  at: number;
}

/** All that one pass over an arch learns. */
export interface Inspection {
  env: Environment;
  findings: Finding[];
  /** By the root of a view, the fields that its expressions and attributes read. */
  uses: Map<Element, Set<string>>;
}

/** Judges the value of an attribute. */
export type Check = (value: string, site: Site) => void;

interface Manner {
  /** Turns faults into warnings. */
  lenient?: boolean;
  /** What messages call the place, if it is not in a view. */
  place?: string;
}

/** An element or an attribute that is being checked. */
export class Site {
  readonly inspection: Inspection;
  readonly scope: Scope;
  readonly element: Element;
  /** The element itself, or its attribute. */
  readonly node: Node;
  readonly #manner: Manner;

  constructor(inspection: Inspection, scope: Scope, element: Element, node: Node = element, manner: Manner = {}) {
    this.inspection = inspection;
    this.scope = scope;
    this.element = element;
    this.node = node;
    this.#manner = manner;
  }

  get env(): Environment {
    return this.inspection.env;
  }

  /** Such as `the attribute domain of <field>`. */
  get place(): string {
    if (this.#manner.place) return this.#manner.place;
    const tag = `<${this.element.tagName}>`;
    return this.node === this.element ? tag : `the attribute ${this.node.nodeName} of ${tag}`;
  }

  /** The same place, for faults that the view can live with. */
  leniently(): Site {
    return new Site(this.inspection, this.scope, this.element, this.node, { ...this.#manner, lenient: true });
  }

  /** The same place, for noting what is used when its faults are not this view's. */
  silently(): Site {
    return new Site({ ...this.inspection, findings: [] }, this.scope, this.element, this.node);
  }

  fault(message: string, details: Details = {}): void {
    const severity = this.#manner.lenient ? 'warning' : 'error';
    this.inspection.findings.push({ severity, message, at: lineOf(this.node), code: 'view', ...details });
  }

  warn(message: string, hint?: string): void {
    this.leniently().fault(message, { hint });
  }

  /** The field of that name, or else a fault. */
  field(name: string, model: Model = this.scope.model): Field | undefined {
    const field = model.fields.get(name);
    if (field) return field;
    const where = this.element.tagName === 'field' && this.node === this.element ? '' : `, which ${this.place} names`;
    const hint = suggestion(name, model.fields.keys());
    this.fault(`The model ${model} has no field ${name}${where}.`, { hint, code: 'unknown-field', unknown: name });
    return undefined;
  }

  /** Notes that the client needs the value of this field of the record. */
  use(name: string, scope: Scope = this.scope): void {
    const { uses } = this.inspection;
    uses.set(scope.root, (uses.get(scope.root) ?? new Set<string>()).add(name));
  }
}
